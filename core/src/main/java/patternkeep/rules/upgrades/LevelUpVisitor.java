package patternkeep.rules.upgrades;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;

/** Gives the character and each weapon what they get at a new level. */
@Role(pattern = VISITOR, as = "concrete visitor")
record LevelUpVisitor(LevelUpRewards rewards) implements UpgradeVisitor {
    @Override
    public void visit(CharacterSheet sheet) {
        sheet.setLevel(rewards.level());
        sheet.addPoints(rewards.points());
    }

    @Override
    public void visit(PlainWeapon plain) {
        // A new level gives a plain weapon nothing.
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
