package patternkeep.learn.examples.decorator;

import static patternkeep.rules.DesignPattern.DECORATOR;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Damageable;
import patternkeep.script.lesson.DrillContext;

/** The innermost object. Damage that reaches it becomes a real hit on the creature. */
@Role(pattern = DECORATOR, as = "wrapped object")
final class UndecoratedHealth implements Damageable {
    private final DrillContext drill;
    private final Creature creature;
    private int calls;

    UndecoratedHealth(DrillContext drill, Creature creature) {
        this.drill = drill;
        this.creature = creature;
    }

    @Override
    public int absorb(int damage) {
        calls++;
        int excess = Math.max(0, damage - creature.health());
        drill.hit(creature, damage);
        return excess;
    }

    int calls() {
        return calls;
    }
}
