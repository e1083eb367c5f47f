package patternkeep.rules.stats;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import patternkeep.rules.Role;

/** Silences the modifiers that came after it. */
@Role(pattern = MEDIATOR, as = "colleague")
final class NoBonusesModifier implements Modifier {
    @Override
    public void answer(StatQuery query) {
        query.skipLaterModifiers();
    }

    @Override
    public String name() {
        return "no-bonuses";
    }

    @Override
    public String label() {
        return "no bonuses";
    }
}
