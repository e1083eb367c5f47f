package patternkeep.rules.stats;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import patternkeep.rules.Role;

/** Doubles the attack. */
@Role(pattern = MEDIATOR, as = "colleague")
public final class DoubleAttackModifier implements Modifier {
    private static final long FACTOR = 2;

    @Override
    public void answer(StatQuery query) {
        if (query.stat() == Stat.ATTACK) {
            query.setValue(query.value() * FACTOR);
        }
    }

    @Override
    public String label() {
        return "×" + FACTOR;
    }
}
