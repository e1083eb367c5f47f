/**
 * State. What a button does depends on what the fighter is doing: it cannot jump while it ducks, or dive from the
 * ground. With boolean flags, every new move would multiply the cases. Here each stance is one object. It handles the
 * buttons that it allows, ignores the rest, and chooses the next stance.
 */
@NullMarked
package patternkeep.rules.stances;

import org.jspecify.annotations.NullMarked;
