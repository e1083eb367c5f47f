package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Anything that a hit can land on. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
public interface Damageable {
    /** Takes a hit and returns the damage that nobody absorbed. */
    int absorb(int damage);
}
