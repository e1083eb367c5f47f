package patternkeep.learn.examples.template;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import patternkeep.rules.Role;
import patternkeep.rules.levelscripts.LevelOutcome;

/** Fixes the order of a level's steps. It is a small version of the game's own template. */
@Role(pattern = TEMPLATE_METHOD, as = "abstract class")
abstract class TemplateMethodLevel {
    final LevelOutcome play(RoundBasedFight fight) {
        setUp(fight);
        while (true) {
            fight.tradeBlows();
            if (isLost(fight)) {
                return LevelOutcome.LOST;
            }
            if (isWon(fight)) {
                reward(fight);
                return LevelOutcome.WON;
            }
            carryOn(fight);
        }
    }

    /** Abstract, because every level has its own goal. */
    abstract boolean isWon(RoundBasedFight fight);

    boolean isLost(RoundBasedFight fight) {
        return fight.heroIsDead();
    }

    void setUp(RoundBasedFight fight) {}

    void carryOn(RoundBasedFight fight) {}

    void reward(RoundBasedFight fight) {}
}
