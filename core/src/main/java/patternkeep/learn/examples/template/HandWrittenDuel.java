package patternkeep.learn.examples.template;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import patternkeep.rules.Role;
import patternkeep.rules.levelscripts.LevelOutcome;

/** Kill the goblin. The whole level is one method. */
@Role(pattern = TEMPLATE_METHOD, as = "the obvious way")
final class HandWrittenDuel {
    LevelOutcome play(RoundBasedFight fight) {
        while (true) {
            fight.tradeBlows();
            if (fight.heroIsDead()) {
                return LevelOutcome.LOST;
            }
            if (fight.enemyIsDead()) {
                fight.pay(50);
                return LevelOutcome.WON;
            }
        }
    }
}
