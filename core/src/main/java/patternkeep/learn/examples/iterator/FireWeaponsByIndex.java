package patternkeep.learn.examples.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import patternkeep.rules.Role;

/** Fires each weapon once. It depends on how the rack stores them. */
@Role(pattern = ITERATOR, as = "the obvious way")
final class FireWeaponsByIndex {
    void fireAll(ExposedWeaponArray rack, WeaponFiringDemoHelper shooter) {
        for (int peg = 0; peg < rack.count; peg++) {
            String weapon = rack.pegs[peg];
            shooter.fire(weapon);
        }
    }
}
