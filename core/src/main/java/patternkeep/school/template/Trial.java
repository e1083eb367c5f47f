package patternkeep.school.template;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import patternkeep.rules.Role;
import patternkeep.rules.world.Outcome;

/** The order of a brawl's steps, written once. It is a small cousin of the game's {@code Course}. */
@Role(pattern = TEMPLATE_METHOD, as = "abstract class")
abstract class Trial {
    final Outcome play(Brawl brawl) {
        setUp(brawl);
        while (true) {
            brawl.tradeBlows();
            if (isLost(brawl)) {
                return Outcome.LOST;
            }
            if (isWon(brawl)) {
                reward(brawl);
                return Outcome.WON;
            }
            carryOn(brawl);
        }
    }

    /** No answer suits every level, so each must give its own. */
    abstract boolean isWon(Brawl brawl);

    boolean isLost(Brawl brawl) {
        return brawl.youAreDead();
    }

    void setUp(Brawl brawl) {}

    void carryOn(Brawl brawl) {}

    void reward(Brawl brawl) {}
}
