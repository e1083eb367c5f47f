package patternkeep.rules.stats;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import patternkeep.rules.Role;

/** Adds to the defense. */
@Role(pattern = MEDIATOR, as = "colleague")
public final class IncreaseDefenseModifier implements Modifier {
    private static final long BONUS = 3;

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
