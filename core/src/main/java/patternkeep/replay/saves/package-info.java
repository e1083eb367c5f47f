/** Writes each play to a save as it goes, and restores it for the Continue button. */
@NullMarked
package patternkeep.replay.saves;

import org.jspecify.annotations.NullMarked;
