/**
 * Template Method. Every level asks the same questions after each tick, in the same order: is it lost, is it won, and
 * if not, what happens next? That order is written once, in {@code LevelScript}. Each kind of level fills in the steps.
 */
@NullMarked
package patternkeep.rules.levelscripts;

import org.jspecify.annotations.NullMarked;
