/** Draws the world at 640×360. Inside this package, lengths are pixels unless a name says tiles. */
@NullMarked
package patternkeep.view.scene;

import org.jspecify.annotations.NullMarked;
