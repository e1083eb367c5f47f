package patternkeep.learn.examples.decorator;

import static patternkeep.rules.DesignPattern.DECORATOR;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Damageable;
import patternkeep.script.lesson.DrillContext;

/** The middle of the wrappers: what gets this far is a real hit on the creature. */
@Role(pattern = DECORATOR, as = "wrapped object")
final class BareHealth implements Damageable {
    private final DrillContext yard;
    private final Creature creature;
    private int calls;

    BareHealth(DrillContext yard, Creature creature) {
        this.yard = yard;
        this.creature = creature;
    }

    @Override
    public int absorb(int damage) {
        calls++;
        int excess = Math.max(0, damage - creature.health());
        yard.hit(creature, damage);
        return excess;
    }

    int calls() {
        return calls;
    }
}
