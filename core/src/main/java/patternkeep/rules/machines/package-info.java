/** Saws, flame vents and the other machines. A machine has no state: its position and action follow from the tick. */
@NullMarked
package patternkeep.rules.machines;

import org.jspecify.annotations.NullMarked;
