/** Turns a Tiled map into a level: a plan for the rules, and scenery for the screen. */
@NullMarked
package patternkeep.level;

import org.jspecify.annotations.NullMarked;
