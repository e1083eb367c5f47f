/**
 * Reads the maps that the Tiled editor saves, with no window and no knowledge of the game. Start at {@link
 * patternkeep.tools.tiled.TmxReader}.
 */
@NullMarked
package patternkeep.level.tiled;

import org.jspecify.annotations.NullMarked;
