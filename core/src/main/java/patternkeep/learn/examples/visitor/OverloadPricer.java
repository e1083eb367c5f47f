package patternkeep.learn.examples.visitor;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.Weapon;

/**
 * Tries to tell weapons apart by overloading. This fails: the compiler picks the method, and it sees only
 * {@code Weapon}.
 */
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
