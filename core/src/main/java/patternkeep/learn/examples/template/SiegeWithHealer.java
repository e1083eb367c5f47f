package patternkeep.learn.examples.template;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import patternkeep.rules.Role;

/** The same siege, with one more hook overridden. */
@Role(pattern = TEMPLATE_METHOD, as = "concrete class")
final class SiegeWithHealer extends SiegeTemplateSubclass {
    @Override
    void carryOn(RoundBasedFight fight) {
        fight.heal(5);
    }
}
