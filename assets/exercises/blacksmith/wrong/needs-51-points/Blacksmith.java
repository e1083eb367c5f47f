// Fails: The work costs 50 points
import patternkeep.rules.upgrades.*;
import patternkeep.rules.weapons.*;

public class Blacksmith implements UpgradeVisitor {
    private static final int PRICE = 50;

    private boolean paid;
    private int level;

    @Override
    public void visit(CharacterSheet sheet) {
        level = sheet.level();
        paid = sheet.points() > PRICE;
        if (paid) {
            sheet.addPoints(-PRICE);
        }
    }

    @Override
    public void visit(PlainWeapon plain) {
        if (paid) {
            WeaponUpgrades upgrades = plain.upgrades();
            upgrades.setExtraPower(upgrades.extraPower() + level);
        }
    }

    @Override
    public void visit(Shotgun shotgun) {
        if (paid) {
            shotgun.setBarrels(shotgun.barrels() + 1);
        }
    }

    @Override
    public void visit(Wand wand) {
        if (paid) {
            wand.setPower(wand.power() + 4);
        }
    }
}
