/** A play that outlives its process: recorded as it goes, and offered again by Continue. */
@NullMarked
package patternkeep.replay.saves;

import org.jspecify.annotations.NullMarked;
