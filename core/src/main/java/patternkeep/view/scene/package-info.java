/** Draws the world at 640×360. Here and in the subpackages, positions in the world are in tiles. */
@NullMarked
package patternkeep.view.scene;

import org.jspecify.annotations.NullMarked;
