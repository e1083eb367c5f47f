package patternkeep.rules.upgrades;

import static patternkeep.rules.DesignPattern.VISITOR;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;

/** Describes an upgrade and changes nothing. Adding it took no change to any element. */
@Role(pattern = VISITOR, as = "concrete visitor")
final class LevelUpPreviewVisitor implements UpgradeVisitor {
    private final LevelUpRewards rewards;
    private final List<UpgradeChange> changes = new ArrayList<>();

    LevelUpPreviewVisitor(LevelUpRewards rewards) {
        this.rewards = rewards;
    }

    @Override
    public void visit(Progress progress) {
        addChange("player", "level", progress.level(), rewards.level());
        addChange("player", "points", progress.points(), progress.points() + rewards.points());
    }

    @Override
    public void visit(PlainWeapon plain) {
        // Nothing to gain, so nothing to show.
    }

    @Override
    public void visit(Shotgun shotgun) {
        for (String mode : shotgun.modeNames().subList(shotgun.barrels(), rewards.shotgunBarrels())) {
            changes.add(new UpgradeChange(shotgun.kind().id(), mode, "locked", "unlocked"));
        }
    }

    @Override
    public void visit(Wand wand) {
        addChange(wand.kind().id(), "power", wand.power(), rewards.wandPower());
    }

    private void addChange(String owner, String what, long before, long after) {
        changes.add(new UpgradeChange(owner, what, Long.toString(before), Long.toString(after)));
    }

    List<UpgradeChange> changes() {
        return List.copyOf(changes);
    }
}
