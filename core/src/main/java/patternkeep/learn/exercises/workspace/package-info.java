/** The learner's own files for each exercise, and the progress in it. Nothing here needs a display. */
@NullMarked
package patternkeep.learn.exercises.workspace;

import org.jspecify.annotations.NullMarked;
