/** Boxes that move through a grid of tiles. Lengths are in tiles, speeds in tiles a second, and y points up. */
@NullMarked
package patternkeep.rules.physics;

import org.jspecify.annotations.NullMarked;
