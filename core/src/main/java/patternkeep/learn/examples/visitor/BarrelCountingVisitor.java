package patternkeep.learn.examples.visitor;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.WeaponVisitor;

/** Counts shotgun barrels and adds power to a wand for each, so the order of the visits matters. */
@Role(pattern = VISITOR, as = "concrete visitor")
final class BarrelCountingVisitor implements WeaponVisitor {
    private static final int POWER_PER_BARREL = 2;

    private int barrelsSeen;

    @Override
    public void visit(PlainWeapon plain) {}

    @Override
    public void visit(Shotgun shotgun) {
        barrelsSeen += shotgun.barrels();
    }

    @Override
    public void visit(Wand wand) {
        int gain = barrelsSeen * POWER_PER_BARREL;
        wand.setPower(wand.power() + gain);
    }
}
