package patternkeep.learn.examples.decorator;

import static patternkeep.rules.DesignPattern.DECORATOR;

import patternkeep.rules.Role;
import patternkeep.rules.damage.Damageable;

/** Doubles each hit. */
@Role(pattern = DECORATOR, as = "decorator")
record DoubleDamageDecorator(Damageable inner) implements Damageable {
    @Override
    public int absorb(int damage) {
        int doubled = Math.multiplyExact(damage, 2);
        return inner.absorb(doubled);
    }
}
