/** What is written over the world, at the window's own size. */
@NullMarked
package patternkeep.view.hud;

import org.jspecify.annotations.NullMarked;
