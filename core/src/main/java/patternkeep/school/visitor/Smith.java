package patternkeep.school.visitor;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;
import patternkeep.rules.weapons.Plasma;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Weapon;

/** Asks each weapon what it is. It was written before there were wands. */
@Role(pattern = VISITOR, as = "the obvious way")
final class Smith {
    void upgrade(Weapon weapon) {
        if (weapon instanceof Shotgun shotgun) {
            shotgun.setBarrels(2);
        } else if (weapon instanceof Plasma) {
            // The first weapon has nothing to gain.
        }
    }
}
