package patternkeep.learn.examples.template;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import patternkeep.rules.Role;
import patternkeep.rules.levelscripts.LevelOutcome;

/** Survive three rounds. It was copied from the duel, and two steps were swapped by mistake. */
@Role(pattern = TEMPLATE_METHOD, as = "the obvious way")
final class CopyPastedSiegeLevel {
    LevelOutcome play(RoundBasedFight fight) {
        while (fight.rounds() < 3) {
            if (fight.heroIsDead()) {
                return LevelOutcome.LOST;
            }
            fight.tradeBlows();
        }
        fight.pay(80);
        return LevelOutcome.WON;
    }
}
