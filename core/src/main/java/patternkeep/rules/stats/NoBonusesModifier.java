package patternkeep.rules.stats;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import patternkeep.rules.Role;

/** Switches off the modifiers that were added after it. */
@Role(pattern = MEDIATOR, as = "colleague")
final class NoBonusesModifier implements Modifier {
    @Override
    public void answer(StatQuery query) {
        query.skipLaterModifiers();
    }
}
