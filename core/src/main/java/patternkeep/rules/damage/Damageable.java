package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Anything that can take a hit: a shield, a wrapper or a creature's health. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
public interface Damageable {
    /** Takes a hit. Returns the damage that is left when the whole chain has had its turn, which is usually 0. */
    int absorb(int damage);
}
