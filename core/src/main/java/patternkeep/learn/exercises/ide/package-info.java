/** For a learner who works in an IDE or a terminal: writes the Maven project, reads its files, and notices each save. */
@NullMarked
package patternkeep.learn.exercises.ide;

import org.jspecify.annotations.NullMarked;
