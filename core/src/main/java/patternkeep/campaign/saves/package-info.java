/** Writes each play to a save as it goes, and restores it for the Continue button. */
@NullMarked
package patternkeep.campaign.saves;

import org.jspecify.annotations.NullMarked;
