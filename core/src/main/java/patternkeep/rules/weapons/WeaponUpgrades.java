package patternkeep.rules.weapons;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** What has been worked into one weapon since it was forged. */
public final class WeaponUpgrades {
    /** Quicker than this, shots run together in the eye and the ear. */
    private static final int SHORTEST_COOLDOWN_TICKS = 6;

    private static final int MAX = 100;

    private int extraPower;
    private int cooldownPercent = MAX;
    private int extraReach;
    private int changes;

    public void setExtraPower(int power) {
        extraPower = power;
        noteChange();
    }

    public void setCooldownPercent(int percent) {
        cooldownPercent = percent;
        noteChange();
    }

    /** Each weapon has its own idea of a step. */
    public void setExtraReach(int steps) {
        extraReach = steps;
        noteChange();
    }

    /** The weapon's modes may now be other ones. */
    void noteChange() {
        changes++;
    }

    int changes() {
        return changes;
    }

    int extraPower() {
        return extraPower;
    }

    int extraReach() {
        return extraReach;
    }

    int cooldown(int baseTicks) {
        return Math.max(SHORTEST_COOLDOWN_TICKS, Math.round(baseTicks * cooldownPercent / 100f));
    }

    void save(SnapshotWriter out) {
        out.writeLong(extraPower).writeLong(cooldownPercent).writeLong(extraReach);
    }

    void restore(SnapshotReader in) {
        extraPower = in.readInt(0, MAX);
        cooldownPercent = in.readInt(0, MAX);
        extraReach = in.readInt(0, MAX);
        noteChange();
    }
}
