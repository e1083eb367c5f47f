/** The title, the game itself, and the pages that open over it. */
@NullMarked
package patternkeep.view.play;

import org.jspecify.annotations.NullMarked;
