package outside;

import patternkeep.rules.upgrades.CharacterSheet;
import patternkeep.rules.upgrades.UpgradeVisitor;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;

/** An upgrade visitor: improves each kind of weapon in its own way, and costs 50 points. */
public class Polish implements UpgradeVisitor {
    @Override
    public void visit(CharacterSheet sheet) {
        sheet.addPoints(-50);
    }

    @Override
    public void visit(PlainWeapon plain) {
        plain.upgrades().setExtraPower(plain.upgrades().extraPower() + 2);
    }

    @Override
    public void visit(Shotgun shotgun) {
        shotgun.setBarrels(shotgun.barrels() + 1);
    }

    @Override
    public void visit(Wand wand) {
        wand.setPower(wand.power() + 4);
    }
}
