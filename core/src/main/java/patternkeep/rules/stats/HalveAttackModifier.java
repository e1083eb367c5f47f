package patternkeep.rules.stats;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import patternkeep.rules.Role;

/** Halves the attack, rounding up. */
@Role(pattern = MEDIATOR, as = "colleague")
public final class HalveAttackModifier implements Modifier {
    @Override
    public void answer(StatQuery query) {
        if (query.stat() == Stat.ATTACK) {
            query.setValue(query.value() - query.value() / 2);
        }
    }

    @Override
    public String label() {
        return "÷2";
    }
}
