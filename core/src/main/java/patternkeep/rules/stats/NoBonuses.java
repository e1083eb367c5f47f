package patternkeep.rules.stats;

import patternkeep.rules.Role;
import static patternkeep.rules.DesignPattern.MEDIATOR;
/** Silences the modifiers that came after it. */
@Role(pattern = MEDIATOR, as = "colleague")
final class NoBonuses implements Modifier {
    @Override
    public void answer(StatQuery query) {
        query.silenceTheRest();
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
