import patternkeep.rules.upgrades.*;
import patternkeep.rules.weapons.*;

public class Blacksmith implements UpgradeVisitor {
    @Override
    public void visit(CharacterSheet sheet) {
        // This is called first. Take the payment.
    }

    @Override
    public void visit(PlainWeapon plain) {
        // Add extra power.
    }

    @Override
    public void visit(Shotgun shotgun) {
        // Add a barrel.
    }

    @Override
    public void visit(Wand wand) {
        // Add power.
    }
}
