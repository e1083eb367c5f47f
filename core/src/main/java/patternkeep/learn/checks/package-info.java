/** The API with which a teacher writes the checks of an exercise, and the class that runs one check. */
@NullMarked
package patternkeep.learn.checks;

import org.jspecify.annotations.NullMarked;
