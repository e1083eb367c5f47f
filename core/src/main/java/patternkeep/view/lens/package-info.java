/** The lens's screens and dialogs, and the controller that opens them from a game or a replay. */
@NullMarked
package patternkeep.view.lens;

import org.jspecify.annotations.NullMarked;
