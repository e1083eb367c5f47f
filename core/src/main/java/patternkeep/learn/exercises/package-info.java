/** Exercises: their folders, and the judge that runs their checks on a learner's code. */
@NullMarked
package patternkeep.learn.exercises;

import org.jspecify.annotations.NullMarked;
