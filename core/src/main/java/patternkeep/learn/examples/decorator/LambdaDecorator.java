package patternkeep.learn.examples.decorator;

import patternkeep.rules.damage.Damageable;

/** A decorator with no class of its own. */
final class LambdaDecorator {
    private LambdaDecorator() {}

    static Damageable powered(Damageable inner) {
        return damage -> inner.absorb(Math.min(damage, 1));
    }
}
