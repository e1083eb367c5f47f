package patternkeep.learn.examples.decorator;

import static patternkeep.rules.DesignPattern.DECORATOR;

import java.util.function.IntConsumer;
import patternkeep.rules.Role;
import patternkeep.rules.damage.Damageable;

/** Deals the same damage to the attacker, and passes the hit on unchanged. */
@Role(pattern = DECORATOR, as = "decorator")
record ThornsDecorator(Damageable inner, IntConsumer hurtAttacker) implements Damageable {
    @Override
    public int absorb(int damage) {
        hurtAttacker.accept(damage);
        return inner.absorb(damage);
    }
}
