/** Animates and draws the creatures, with their shields, attack warnings and subscription lines. */
@NullMarked
package patternkeep.view.scene.creatures;

import org.jspecify.annotations.NullMarked;
