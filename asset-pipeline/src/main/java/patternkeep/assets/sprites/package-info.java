/** Composes the game's sprites from drawn parts and packs them into one texture atlas. */
@NullMarked
package patternkeep.assets.sprites;

import org.jspecify.annotations.NullMarked;
