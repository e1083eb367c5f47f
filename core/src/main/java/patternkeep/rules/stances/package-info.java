/**
 * State. What a button does depends on what the fighter is doing: no jump from a duck, no dive from the ground. With
 * flags, every new move multiplies the cases. Here each stance is one object that takes the inputs it allows, refuses
 * the rest, and hands over to the next stance.
 */
@NullMarked
package patternkeep.rules.stances;

import org.jspecify.annotations.NullMarked;
