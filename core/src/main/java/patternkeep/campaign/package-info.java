/** The levels in their order, what happened in one play of a level, and the player's records. */
@NullMarked
package patternkeep.campaign;

import org.jspecify.annotations.NullMarked;
