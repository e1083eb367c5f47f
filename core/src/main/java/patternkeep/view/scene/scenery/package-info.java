/** Draws a level without its creatures: background, tiles, secret areas, gates, machines and items. */
@NullMarked
package patternkeep.view.scene.scenery;

import org.jspecify.annotations.NullMarked;
