package patternkeep.learn.examples.visitor;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.WeaponVisitor;

/** Adds a barrel to a shotgun. */
@Role(pattern = VISITOR, as = "concrete visitor")
final class AddBarrelVisitor implements WeaponVisitor {
    @Override
    public void visit(PlainWeapon plain) {}

    @Override
    public void visit(Shotgun shotgun) {
        int barrels = shotgun.barrels() + 1;
        shotgun.setBarrels(Math.min(barrels, Shotgun.MAX_BARRELS));
    }

    @Override
    public void visit(Wand wand) {}
}
