/** The order of the levels, and the player's high scores. */
@NullMarked
package patternkeep.campaign;

import org.jspecify.annotations.NullMarked;
