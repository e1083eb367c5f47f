package patternkeep.school.template;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import patternkeep.rules.Role;
import patternkeep.rules.world.Outcome;

/** Kill the goblin. The whole level is one method. */
@Role(pattern = TEMPLATE_METHOD, as = "the obvious way")
final class Duel {
    Outcome play(Brawl brawl) {
        while (true) {
            brawl.tradeBlows();
            if (brawl.youAreDead()) {
                return Outcome.LOST;
            }
            if (brawl.foeIsDead()) {
                brawl.pay(50);
                return Outcome.WON;
            }
        }
    }
}
