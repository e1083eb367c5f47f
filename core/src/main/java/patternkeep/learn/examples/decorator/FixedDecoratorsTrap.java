package patternkeep.learn.examples.decorator;

import static patternkeep.rules.DesignPattern.DECORATOR;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Damageable;
import patternkeep.script.lesson.DrillContext;

/** Creates its own decorators, so no other class can choose them. */
@Role(pattern = DECORATOR, as = "the obvious way")
final class FixedDecoratorsTrap {
    private final Damageable victim;

    FixedDecoratorsTrap(DrillContext drill, Creature creature) {
        victim = new ArmourDecorator(new UndecoratedHealth(drill, creature));
    }

    void spring(int damage) {
        victim.absorb(damage);
    }
}
