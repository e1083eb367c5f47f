/** The sprites, colours and pixel scaling that the world and the menus share. */
@NullMarked
package patternkeep.view.art;

import org.jspecify.annotations.NullMarked;
