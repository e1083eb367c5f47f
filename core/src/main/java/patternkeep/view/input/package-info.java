/** Keyboards, mice and gamepads, all turned into presses and releases of named inputs. */
@NullMarked
package patternkeep.view.input;

import org.jspecify.annotations.NullMarked;
