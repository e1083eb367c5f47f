package patternkeep.school.decorator;

import patternkeep.rules.damage.Damageable;

/** A decorator with no class of its own. */
final class Lambdas {
    private Lambdas() {}

    static Damageable powered(Damageable inner) {
        return damage -> inner.absorb(Math.min(damage, 1));
    }
}
