/** The order of the levels, and the player's high scores. Saves and level summaries are in subpackages. */
@NullMarked
package patternkeep.campaign;

import org.jspecify.annotations.NullMarked;
