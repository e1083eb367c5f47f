/**
 * Turns a Tiled map into a level: a plan for the rules, and scenery for the view. Start at {@link
 * patternkeep.level.LevelLoader}.
 */
@NullMarked
package patternkeep.level;

import org.jspecify.annotations.NullMarked;
