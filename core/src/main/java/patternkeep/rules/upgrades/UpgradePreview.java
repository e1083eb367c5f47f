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
final class UpgradePreview implements UpgradeVisitor {
    private final Rewards rewards;
    private final List<Change> changes = new ArrayList<>();

    UpgradePreview(Rewards rewards) {
        this.rewards = rewards;
    }

    @Override
    public void visit(Progress progress) {
        note("player", "level", progress.level(), rewards.level());
        note("player", "points", progress.points(), progress.points() + rewards.points());
    }

    @Override
    public void visit(PlainWeapon plain) {
        // Nothing to gain, so nothing to show.
    }

    @Override
    public void visit(Shotgun shotgun) {
        for (String mode : shotgun.modeNames().subList(shotgun.barrels(), rewards.shotgunBarrels())) {
            changes.add(new Change(shotgun.kind().id(), mode, "locked", "unlocked"));
        }
    }

    @Override
    public void visit(Wand wand) {
        note(wand.kind().id(), "power", wand.power(), rewards.wandPower());
    }

    private void note(String owner, String what, long before, long after) {
        changes.add(new Change(owner, what, Long.toString(before), Long.toString(after)));
    }

    List<Change> changes() {
        return List.copyOf(changes);
    }
}
