/** Writes the player's files so that neither a crash nor a save can destroy what they held. */
@NullMarked
package patternkeep.tools.storage;

import org.jspecify.annotations.NullMarked;
