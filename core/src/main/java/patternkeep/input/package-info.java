/**
 * Turns keys and buttons into actions, and actions into commands. This is the invoker's side of the Command pattern.
 *
 * <p>Nothing here uses libGDX, so scripts and tests press keys in the same way as a player.
 */
@NullMarked
package patternkeep.input;

import org.jspecify.annotations.NullMarked;
