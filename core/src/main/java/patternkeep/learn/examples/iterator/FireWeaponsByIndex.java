package patternkeep.learn.examples.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import patternkeep.rules.Role;

/** Fires each weapon once. It depends on how the weapons are stored. */
@Role(pattern = ITERATOR, as = "the obvious way")
final class FireWeaponsByIndex {
    void fireAll(ExposedWeaponArray weapons, WeaponFiringDemoHelper shooter) {
        for (int slot = 0; slot < weapons.count; slot++) {
            String weapon = weapons.slots[slot];
            shooter.fire(weapon);
        }
    }
}
