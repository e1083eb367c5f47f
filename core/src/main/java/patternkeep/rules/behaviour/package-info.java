/**
 * Strategy. Any enemy can patrol, chase or keep its distance, the map says which, and a hit can change its mind. So
 * the behaviour is an object that the brain holds and can swap, not a subclass of goblin.
 */
@NullMarked
package patternkeep.rules.behaviour;

import org.jspecify.annotations.NullMarked;
