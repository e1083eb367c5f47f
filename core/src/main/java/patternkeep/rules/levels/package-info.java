/** Builds the world of a level, plays it tick by tick, and keeps its checkpoints. */
@NullMarked
package patternkeep.rules.levels;

import org.jspecify.annotations.NullMarked;
