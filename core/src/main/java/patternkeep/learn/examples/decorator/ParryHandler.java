package patternkeep.learn.examples.decorator;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;
import patternkeep.rules.damage.Damageable;

/** A handler, and not a decorator: it decides whether the next handler is called at all. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
record ParryHandler(Damageable next) implements Damageable {
    private static final int MAX_PARRIED = 8;

    @Override
    public int absorb(int damage) {
        if (damage <= MAX_PARRIED) {
            return 0;
        }
        return next.absorb(damage);
    }
}
