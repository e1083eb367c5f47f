/** The tileset, the parallax backdrops and the title picture, from {@code assets/source/scenery}. */
@NullMarked
package patternkeep.assets.scenery;

import org.jspecify.annotations.NullMarked;
