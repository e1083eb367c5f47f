package patternkeep.rules.stats;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import patternkeep.rules.Role;

/** Adds so much defense that only strong attacks do much damage. */
@Role(pattern = MEDIATOR, as = "colleague")
public final class IronHideModifier implements Modifier {
    private static final long BONUS = 10;

    @Override
    public void answer(StatQuery query) {
        if (query.stat() == Stat.DEFENSE) {
            query.setValue(query.value() + BONUS);
        }
    }

    @Override
    public String label() {
        return "+" + BONUS;
    }
}
