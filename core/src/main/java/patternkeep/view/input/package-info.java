/** Turns libGDX's keyboard, mouse and gamepad events into presses and releases of named inputs. */
@NullMarked
package patternkeep.view.input;

import org.jspecify.annotations.NullMarked;
