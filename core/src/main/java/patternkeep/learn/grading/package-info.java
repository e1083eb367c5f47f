/**
 * Packs a learner's work as a hand-in, and grades the work of a whole class. Zips are read in memory, and nothing is
 * unpacked to the disk.
 */
@NullMarked
package patternkeep.learn.grading;

import org.jspecify.annotations.NullMarked;
