package patternkeep.learn.examples.decorator;

import static patternkeep.rules.DesignPattern.DECORATOR;

import patternkeep.rules.Role;
import patternkeep.rules.damage.Damageable;

/** Subtracts a fixed amount from each hit. */
@Role(pattern = DECORATOR, as = "decorator")
record ArmourDecorator(Damageable inner) implements Damageable {
    private static final int REDUCTION = 8;

    @Override
    public int absorb(int damage) {
        int left = Math.max(0, damage - REDUCTION);
        return inner.absorb(left);
    }
}
