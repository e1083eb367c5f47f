package patternkeep.learn.examples.visitor;

import static patternkeep.rules.DesignPattern.VISITOR;

import java.lang.reflect.Method;
import patternkeep.rules.Role;
import patternkeep.rules.weapons.PlasmaWeapon;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.Weapon;

/** Finds its own method for the weapon's class at run time. No weapon needs an {@code accept}. */
@Role(pattern = VISITOR, as = "reflective visitor")
final class ReflectivePricer {
    int offer(Weapon weapon) {
        try {
            Class<?> type = weapon.getClass();
            Method price = ReflectivePricer.class.getDeclaredMethod("price", type);
            return (int) price.invoke(this, weapon);
        } catch (ReflectiveOperationException noSuchPrice) {
            return 0;
        }
    }

    int price(PlasmaWeapon plasma) {
        return 10;
    }

    int price(Wand wand) {
        return 90;
    }
}
