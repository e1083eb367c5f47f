package patternkeep.rules.upgrades;

import static patternkeep.rules.DesignPattern.VISITOR;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.weapons.Arsenal;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.Weapon;

/** What a creature keeps from one level of the campaign to the next: its level, points, boons and weapons. */
@Role(pattern = VISITOR, as = "object structure")
public final class Progress implements CharacterSheet {
    private static final int MAX_BONUS_HEALTH = 10_000;
    private static final int MAX_LEVEL = 5_000_000;

    private final Arsenal arsenal = new Arsenal();
    private final Map<Boon, Integer> ranks = new EnumMap<>(Boon.class);
    private int level = 1;
    private int bonusHealth;
    private long points;
    private CampaignTotals totals = CampaignTotals.NONE;

    public void accept(UpgradeVisitor visitor) {
        visitor.visit(this);
        for (CarriedWeapon carried : arsenal) {
            carried.weapon().accept(visitor);
        }
    }

    public void levelUp() {
        accept(new LevelUpVisitor(new LevelUpRewards(level + 1)));
    }

    /** What {@link #levelUp} would change. */
    public List<UpgradeChange> previewLevelUp() {
        LevelUpPreviewVisitor preview = new LevelUpPreviewVisitor(new LevelUpRewards(level + 1));
        accept(preview);
        return preview.changes();
    }

    public void takeBoon(Boon boon) {
        int rank = Math.min(rank(boon) + 1, Boon.MAX_RANK);
        ranks.put(boon, rank);
        accept(boon.visitorFor(rank));
    }

    /** What {@link #takeBoon} would change, found by letting a copy take it. */
    public List<UpgradeChange> preview(Boon boon) {
        Progress copy = copy();
        copy.takeBoon(boon);
        return new MeasuredWeaponStats(this).changesTo(new MeasuredWeaponStats(copy));
    }

    public Progress copy() {
        SnapshotWriter out = new SnapshotWriter();
        save(out);
        Progress copy = new Progress();
        copy.restore(new SnapshotReader(out.finish()));
        return copy;
    }

    public void equip(Weapon weapon) {
        applyEarlierUpgrades(weapon);
        arsenal.take(weapon);
    }

    /** Makes a weapon that is found late as good as one that was carried from the start. */
    public void applyEarlierUpgrades(Weapon weapon) {
        weapon.accept(new LevelUpVisitor(new LevelUpRewards(level)));
        ranks.forEach((boon, rank) -> weapon.accept(boon.visitorFor(rank)));
    }

    @Override
    public void addPoints(long amount) {
        points += amount;
    }

    public void addTotals(CampaignTotals won) {
        totals = totals.plus(won);
    }

    public CampaignTotals totals() {
        return totals;
    }

    @Override
    public void setLevel(int newLevel) {
        level = Math.max(1, Math.min(newLevel, MAX_LEVEL));
    }

    @Override
    public void setBonusHealth(int health) {
        bonusHealth = Math.max(0, Math.min(health, MAX_BONUS_HEALTH));
    }

    /** 0 for a boon that was never taken. */
    public int rank(Boon boon) {
        return ranks.getOrDefault(boon, 0);
    }

    @Override
    public int bonusHealth() {
        return bonusHealth;
    }

    @Override
    public int level() {
        return level;
    }

    @Override
    public long points() {
        return points;
    }

    public Arsenal arsenal() {
        return arsenal;
    }

    public void save(SnapshotWriter out) {
        out.writeLong(level).writeLong(points).writeLong(bonusHealth);
        if (ranks.isEmpty()) {
            out.writeLong(0);
        } else {
            out.writeEach(ranks.keySet(), boon -> out.writeEnum(boon).writeLong(rank(boon)));
        }
        totals.save(out);
        arsenal.save(out);
    }

    public void restore(SnapshotReader in) {
        level = in.readInt();
        points = in.readLong();
        bonusHealth = in.readInt(0, MAX_BONUS_HEALTH);
        ranks.clear();
        in.readEach(() -> ranks.put(in.readEnum(Boon.class), in.readInt(1, Boon.MAX_RANK)));
        totals = CampaignTotals.restore(in);
        arsenal.restore(in);
    }
}
