/** What the player has chosen, as immutable values, and the file that keeps it. */
@NullMarked
package patternkeep.settings;

import org.jspecify.annotations.NullMarked;
