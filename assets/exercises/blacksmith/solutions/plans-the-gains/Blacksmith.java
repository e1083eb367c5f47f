import patternkeep.rules.upgrades.*;
import patternkeep.rules.weapons.*;

public class Blacksmith implements UpgradeVisitor {
    private record Gains(int extraPower, int barrels, int wandPower) {}

    private Gains gains;

    @Override
    public void visit(CharacterSheet sheet) {
        if (sheet.points() < 50) {
            gains = new Gains(0, 0, 0);
            return;
        }
        sheet.addPoints(-50);
        gains = new Gains(sheet.level(), 1, 4);
    }

    @Override
    public void visit(PlainWeapon plain) {
        int before = plain.upgrades().extraPower();
        plain.upgrades().setExtraPower(before + gains.extraPower());
    }

    @Override
    public void visit(Shotgun shotgun) {
        shotgun.setBarrels(shotgun.barrels() + gains.barrels());
    }

    @Override
    public void visit(Wand wand) {
        wand.setPower(wand.power() + gains.wandPower());
    }
}
