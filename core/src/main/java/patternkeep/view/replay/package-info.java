/** The list of replays, and the screen that plays one. */
@NullMarked
package patternkeep.view.replay;

import org.jspecify.annotations.NullMarked;
