package patternkeep.school.visitor;

import static patternkeep.rules.DesignPattern.VISITOR;

import java.lang.reflect.Method;
import patternkeep.rules.Role;
import patternkeep.rules.weapons.Plasma;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.Weapon;

/** Looks up its own method by the weapon's class, while the game runs. No weapon needs an {@code accept}. */
@Role(pattern = VISITOR, as = "reflective visitor")
final class Mirror {
    int offer(Weapon weapon) {
        try {
            Class<?> type = weapon.getClass();
            Method price = Mirror.class.getDeclaredMethod("price", type);
            return (int) price.invoke(this, weapon);
        } catch (ReflectiveOperationException noSuchPrice) {
            return 0;
        }
    }

    int price(Plasma plasma) {
        return 10;
    }

    int price(Wand wand) {
        return 90;
    }
}
