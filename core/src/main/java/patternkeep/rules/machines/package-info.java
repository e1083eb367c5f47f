/** What moves, cuts and burns by the clock. A machine has no state: the tick says where it is and what it does. */
@NullMarked
package patternkeep.rules.machines;

import org.jspecify.annotations.NullMarked;
