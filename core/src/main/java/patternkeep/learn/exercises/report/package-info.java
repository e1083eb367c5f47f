/** Writes an exercise or a verdict for a terminal or for another program. */
@NullMarked
package patternkeep.learn.exercises.report;

import org.jspecify.annotations.NullMarked;
