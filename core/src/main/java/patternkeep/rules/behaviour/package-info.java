/**
 * Strategy. Any enemy can patrol, chase or keep its distance. The map says which, and a hit can change it. So a
 * behaviour is an object that the enemy's brain holds and can replace. It is not a subclass of goblin.
 */
@NullMarked
package patternkeep.rules.behaviour;

import org.jspecify.annotations.NullMarked;
