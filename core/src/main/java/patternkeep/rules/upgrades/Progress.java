package patternkeep.rules.upgrades;

import static patternkeep.rules.DesignPattern.VISITOR;

import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.weapons.Arsenal;
import patternkeep.rules.weapons.Holster;
import patternkeep.rules.weapons.Weapon;
import patternkeep.rules.weapons.WeaponKind;

/** What a creature keeps from one level of the keep to the next: its level, its points and its weapons. */
@Role(pattern = VISITOR, as = "object structure")
public final class Progress {
    private final Arsenal arsenal = new Arsenal();
    private int level = 1;
    private long points;

    public void accept(UpgradeVisitor visitor) {
        visitor.visit(this);
        for (Holster holster : arsenal) {
            holster.weapon().accept(visitor);
        }
    }

    public void levelUp() {
        accept(new LevelUpgrade(new Rewards(level + 1)));
    }

    /** What {@link #levelUp} would change. */
    public List<Change> previewLevelUp() {
        UpgradePreview preview = new UpgradePreview(new Rewards(level + 1));
        accept(preview);
        return preview.changes();
    }

    /** A weapon that is found late is as good as one that was carried all along. */
    public void equip(WeaponKind kind) {
        Weapon weapon = kind.forge();
        weapon.accept(new LevelUpgrade(new Rewards(level)));
        arsenal.take(weapon);
    }

    public void earn(long amount) {
        points += amount;
    }

    void reach(int newLevel) {
        level = newLevel;
    }

    public int level() {
        return level;
    }

    public long points() {
        return points;
    }

    public Arsenal arsenal() {
        return arsenal;
    }

    public void save(SnapshotWriter out) {
        out.whole(level).whole(points);
        arsenal.save(out);
    }

    public void restore(SnapshotReader in) {
        level = in.whole();
        points = in.large();
        arsenal.restore(in);
    }
}
