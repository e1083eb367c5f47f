package patternkeep.rules.upgrades;

import static patternkeep.rules.DesignPattern.VISITOR;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;

/** Describes an upgrade and changes nothing. No visited class had to change for it. */
@Role(pattern = VISITOR, as = "concrete visitor")
final class LevelUpPreviewVisitor implements UpgradeVisitor {
    private final LevelUpRewards rewards;
    private final List<UpgradeChange> changes = new ArrayList<>();

    LevelUpPreviewVisitor(LevelUpRewards rewards) {
        this.rewards = rewards;
    }

    @Override
    public void visit(CharacterSheet sheet) {
        addChange("player", "level", sheet.level(), rewards.level());
        addChange("player", "points", sheet.points(), sheet.points() + rewards.points());
    }

    @Override
    public void visit(PlainWeapon plain) {
        // Nothing to gain, so nothing to show.
    }

    @Override
    public void visit(Shotgun shotgun) {
        int barrels = Math.min(shotgun.barrels(), rewards.shotgunBarrels());
        for (String mode : shotgun.modeNames().subList(barrels, rewards.shotgunBarrels())) {
            changes.add(new UpgradeChange(shotgun.name(), mode, "locked", "unlocked"));
        }
    }

    @Override
    public void visit(Wand wand) {
        addChange(wand.name(), "power", wand.power(), rewards.wandPower());
    }

    private void addChange(String owner, String what, long before, long after) {
        changes.add(new UpgradeChange(owner, what, Long.toString(before), Long.toString(after)));
    }

    List<UpgradeChange> changes() {
        return List.copyOf(changes);
    }
}
