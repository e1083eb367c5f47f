/** TODO say what this package is for. */
@NullMarked
package patternkeep.learn.lessons.parser;

import org.jspecify.annotations.NullMarked;
