package patternkeep.learn.examples.visitor;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.WeaponVisitor;

/** Doubles a wand's power, up to a limit. */
@Role(pattern = VISITOR, as = "concrete visitor")
final class WandEnchantingVisitor implements WeaponVisitor {
    private static final int MAX_POWER = 1000;

    @Override
    public void visit(PlainWeapon plain) {}

    @Override
    public void visit(Shotgun shotgun) {}

    @Override
    public void visit(Wand wand) {
        int doubled = wand.power() * 2;
        wand.setPower(Math.min(doubled, MAX_POWER));
    }
}
