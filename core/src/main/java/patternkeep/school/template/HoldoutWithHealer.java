package patternkeep.school.template;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import patternkeep.rules.Role;

/** The same siege, with one more hook filled in. */
@Role(pattern = TEMPLATE_METHOD, as = "concrete class")
final class HoldoutWithHealer extends Holdout {
    @Override
    void carryOn(Brawl brawl) {
        brawl.heal(5);
    }
}
