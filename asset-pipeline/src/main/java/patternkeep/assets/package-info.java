/** Turns the editable files under {@code assets/source} into the pictures and sounds that the game loads. */
@NullMarked
package patternkeep.assets;

import org.jspecify.annotations.NullMarked;
