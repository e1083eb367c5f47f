package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Anything that can take a hit: a shield, a wrapper or a creature's health. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
public interface Damageable {
    /**
     * Takes a hit. Returns the damage that nothing in the chain could take, which is usually 0. A shield or a wrapper
     * normally calls {@code absorb} on the next object, and returns what that call returns.
     */
    int absorb(int damage);
}
