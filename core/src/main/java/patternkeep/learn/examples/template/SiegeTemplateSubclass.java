package patternkeep.learn.examples.template;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import patternkeep.rules.Role;

/** The siege as a subclass. It has no loop, so it cannot use a wrong order. */
@Role(pattern = TEMPLATE_METHOD, as = "concrete class")
class SiegeTemplateSubclass extends TemplateMethodLevel {
    @Override
    boolean isWon(RoundBasedFight fight) {
        return fight.rounds() >= 3;
    }

    @Override
    void reward(RoundBasedFight fight) {
        fight.pay(80);
    }
}
