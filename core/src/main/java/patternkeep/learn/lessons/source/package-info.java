/** TODO say what this package is for. */
@NullMarked
package patternkeep.learn.lessons.source;

import org.jspecify.annotations.NullMarked;
