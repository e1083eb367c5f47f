package patternkeep.learn.examples.decorator;

import patternkeep.rules.damage.Damageable;

/** A decorator written as a lambda. */
final class LambdaDecorator {
    private LambdaDecorator() {}

    static Damageable powered(Damageable inner) {
        return damage -> inner.absorb(Math.min(damage, 1));
    }
}
