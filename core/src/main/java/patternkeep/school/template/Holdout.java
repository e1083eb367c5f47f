package patternkeep.school.template;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import patternkeep.rules.Role;

/** The siege again. It has no loop, so it cannot get the order wrong. */
@Role(pattern = TEMPLATE_METHOD, as = "concrete class")
class Holdout extends Trial {
    @Override
    boolean isWon(Brawl brawl) {
        return brawl.rounds() >= 3;
    }

    @Override
    void reward(Brawl brawl) {
        brawl.pay(80);
    }
}
