package patternkeep.learn.examples.visitor;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.Weapon;

/** Hopes that overloading will tell the weapons apart. The compiler chooses, and it sees only a weapon. */
@Role(pattern = VISITOR, as = "the obvious way")
final class OverloadPricer {
    int offer(Weapon weapon) {
        return price(weapon);
    }

    int price(Weapon unknown) {
        return 1;
    }

    int price(Wand wand) {
        return 90;
    }
}
