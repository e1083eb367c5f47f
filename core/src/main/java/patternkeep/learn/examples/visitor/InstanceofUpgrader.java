package patternkeep.learn.examples.visitor;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;
import patternkeep.rules.weapons.PlasmaWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Weapon;

/** Tests each weapon's class with {@code instanceof}. It has no case for wands. */
@Role(pattern = VISITOR, as = "the obvious way")
final class InstanceofUpgrader {
    void upgrade(Weapon weapon) {
        if (weapon instanceof Shotgun shotgun) {
            shotgun.setBarrels(2);
        } else if (weapon instanceof PlasmaWeapon) {
            // The plasma gun gets nothing.
        }
    }
}
