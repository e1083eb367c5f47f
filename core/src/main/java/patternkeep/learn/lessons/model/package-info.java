/** TODO say what this package is for. */
@NullMarked
package patternkeep.learn.lessons.model;

import org.jspecify.annotations.NullMarked;
