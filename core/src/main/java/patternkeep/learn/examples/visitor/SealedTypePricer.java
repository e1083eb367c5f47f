package patternkeep.learn.examples.visitor;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.Weapon;

/** {@code Weapon} is sealed, so these three cases cover every weapon. */
@Role(pattern = VISITOR, as = "sealed alternative")
final class SealedTypePricer {
    int offer(Weapon weapon) {
        if (weapon instanceof PlainWeapon) {
            return 10;
        } else if (weapon instanceof Shotgun) {
            return 40;
        } else if (weapon instanceof Wand) {
            return 90;
        }
        throw new IllegalArgumentException("this weapon has no price");
    }
}
