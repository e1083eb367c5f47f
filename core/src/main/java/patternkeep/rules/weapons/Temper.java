package patternkeep.rules.weapons;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** What has been worked into one weapon since it was forged. */
public final class Temper {
    /** Quicker than this, shots run together in the eye and the ear. */
    private static final int SHORTEST_COOLDOWN_TICKS = 6;

    private static final int MOST = 100;

    private int extraPower;
    private int cooldownPercent = MOST;
    private int extraReach;
    private int changes;

    public void sharpenBy(int power) {
        extraPower = power;
        noteChange();
    }

    public void quickenTo(int percent) {
        cooldownPercent = percent;
        noteChange();
    }

    /** Each weapon has its own idea of a step. */
    public void extendBy(int steps) {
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

    int cooldown(int forgedTicks) {
        return Math.max(SHORTEST_COOLDOWN_TICKS, Math.round(forgedTicks * cooldownPercent / 100f));
    }

    void save(SnapshotWriter out) {
        out.whole(extraPower).whole(cooldownPercent).whole(extraReach);
    }

    void restore(SnapshotReader in) {
        extraPower = in.whole(0, MOST);
        cooldownPercent = in.whole(0, MOST);
        extraReach = in.whole(0, MOST);
        noteChange();
    }
}
