package patternkeep.rules.upgrades;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;

/** Brings whatever it visits up to a level. */
@Role(pattern = VISITOR, as = "concrete visitor")
record LevelUpVisitor(LevelUpRewards rewards) implements UpgradeVisitor {
    @Override
    public void visit(Progress progress) {
        progress.setLevel(rewards.level());
        progress.addPoints(rewards.points());
    }

    @Override
    public void visit(PlainWeapon plain) {
        // A plain weapon is complete from the start.
    }

    @Override
    public void visit(Shotgun shotgun) {
        shotgun.setBarrels(rewards.shotgunBarrels());
    }

    @Override
    public void visit(Wand wand) {
        wand.setPower(rewards.wandPower());
    }
}
