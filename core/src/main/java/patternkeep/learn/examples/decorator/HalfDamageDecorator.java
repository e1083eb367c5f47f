package patternkeep.learn.examples.decorator;

import static patternkeep.rules.DesignPattern.DECORATOR;

import patternkeep.rules.Role;
import patternkeep.rules.damage.Damageable;

/** Halves each hit. */
@Role(pattern = DECORATOR, as = "decorator")
record HalfDamageDecorator(Damageable inner) implements Damageable {
    @Override
    public int absorb(int damage) {
        int halved = damage / 2;
        return inner.absorb(halved);
    }
}
