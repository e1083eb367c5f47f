/** Draws what lasts only a moment: shots, particles, flickering lamps and the rewind effect. */
@NullMarked
package patternkeep.view.scene.effects;

import org.jspecify.annotations.NullMarked;
