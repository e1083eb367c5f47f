package patternkeep.school.template;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import patternkeep.rules.Role;
import patternkeep.rules.world.Outcome;

/** Last three rounds. It began as a copy of the duel, and two steps changed places on the way. */
@Role(pattern = TEMPLATE_METHOD, as = "the obvious way")
final class Siege {
    Outcome play(Brawl brawl) {
        while (brawl.rounds() < 3) {
            if (brawl.youAreDead()) {
                return Outcome.LOST;
            }
            brawl.tradeBlows();
        }
        brawl.pay(80);
        return Outcome.WON;
    }
}
