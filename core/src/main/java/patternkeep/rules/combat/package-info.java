/**
 * Shots and hits. Several patterns meet here: a shot hits, the broker gives the attack and the defense, the chain takes
 * the damage, and observers are told about it.
 */
@NullMarked
package patternkeep.rules.combat;

import org.jspecify.annotations.NullMarked;
