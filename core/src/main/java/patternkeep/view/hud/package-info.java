/** The panels and labels that are drawn over the world, at the window's full resolution. */
@NullMarked
package patternkeep.view.hud;

import org.jspecify.annotations.NullMarked;
