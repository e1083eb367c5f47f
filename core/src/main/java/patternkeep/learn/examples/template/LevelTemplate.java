package patternkeep.learn.examples.template;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import patternkeep.rules.Role;
import patternkeep.rules.world.LevelOutcome;

/** The order of a brawl's steps, written once. It is a small cousin of the game's {@code Course}. */
@Role(pattern = TEMPLATE_METHOD, as = "abstract class")
abstract class LevelTemplate {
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

    /** No answer suits every level, so each must give its own. */
    abstract boolean isWon(RoundBasedFight fight);

    boolean isLost(RoundBasedFight fight) {
        return fight.heroIsDead();
    }

    void setUp(RoundBasedFight fight) {}

    void carryOn(RoundBasedFight fight) {}

    void reward(RoundBasedFight fight) {}
}
