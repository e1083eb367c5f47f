package patternkeep.rules.upgrades;

import static patternkeep.rules.DesignPattern.VISITOR;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.weapons.Arsenal;
import patternkeep.rules.weapons.Holster;
import patternkeep.rules.weapons.Weapon;
import patternkeep.rules.weapons.WeaponKind;

/** What a creature keeps from one level of the keep to the next: its level, points, boons and weapons. */
@Role(pattern = VISITOR, as = "object structure")
public final class Progress {
    private static final int MOST_BONUS_HEALTH = 10_000;

    private final Arsenal arsenal = new Arsenal();
    private final Map<Boon, Integer> ranks = new EnumMap<>(Boon.class);
    private int level = 1;
    private int bonusHealth;
    private long points;
    private Totals totals = Totals.NONE;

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

    public void take(Boon boon) {
        int rank = Math.min(rank(boon) + 1, Boon.HIGHEST_RANK);
        ranks.put(boon, rank);
        accept(boon.atRank(rank));
    }

    /** What {@link #take} would change, found by letting a copy take it. */
    public List<Change> preview(Boon boon) {
        Progress copy = copy();
        copy.take(boon);
        return new Figures(this).changesTo(new Figures(copy));
    }

    public Progress copy() {
        SnapshotWriter out = new SnapshotWriter();
        save(out);
        Progress copy = new Progress();
        copy.restore(new SnapshotReader(out.finish()));
        return copy;
    }

    /** A weapon that is found late is as good as one that was carried all along. */
    public void equip(WeaponKind kind) {
        Weapon weapon = kind.forge();
        weapon.accept(new LevelUpgrade(new Rewards(level)));
        ranks.forEach((boon, rank) -> weapon.accept(boon.atRank(rank)));
        arsenal.take(weapon);
    }

    public void earn(long amount) {
        points += amount;
    }

    public void tally(Totals won) {
        totals = totals.plus(won);
    }

    public Totals totals() {
        return totals;
    }

    void reach(int newLevel) {
        level = newLevel;
    }

    void toughenBy(int health) {
        bonusHealth = health;
    }

    /** 0 for a boon that was never taken. */
    public int rank(Boon boon) {
        return ranks.getOrDefault(boon, 0);
    }

    /** Health on top of the usual, from the start of the next level. */
    public int bonusHealth() {
        return bonusHealth;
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
        out.whole(level).whole(points).whole(bonusHealth);
        if (ranks.isEmpty()) {
            out.whole(0);
        } else {
            out.each(ranks.keySet(), boon -> out.choice(boon).whole(rank(boon)));
        }
        totals.save(out);
        arsenal.save(out);
    }

    public void restore(SnapshotReader in) {
        level = in.whole();
        points = in.large();
        bonusHealth = in.whole(0, MOST_BONUS_HEALTH);
        ranks.clear();
        in.each(() -> ranks.put(in.choice(Boon.class), in.whole(1, Boon.HIGHEST_RANK)));
        totals = Totals.restore(in);
        arsenal.restore(in);
    }
}
