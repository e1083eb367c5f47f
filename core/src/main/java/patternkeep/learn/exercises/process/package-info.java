/**
 * Runs the judge in a second Java process with a small heap. If a learner's code crashes that process or never ends,
 * the game and the other learners' results are not affected.
 */
@NullMarked
package patternkeep.learn.exercises.process;

import org.jspecify.annotations.NullMarked;
