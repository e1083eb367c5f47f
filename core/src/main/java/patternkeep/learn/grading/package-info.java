/** Packs a learner's work as a hand-in, and grades the work of a whole class. */
@NullMarked
package patternkeep.learn.grading;

import org.jspecify.annotations.NullMarked;
