package patternkeep.rules.stances;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Fatigue and charge. Enough charge with little fatigue makes a fighter strong. */
public final class Stamina {
    public static final int MAX = 10;
    public static final int STRONG_CHARGE = 5;
    public static final int STRONG_FATIGUE = 3;
    private static final int LEAP_COST = 5;
    private static final int SHOT_COST = 2;
    private static final int TICKS_TO_REST = 60;

    private int fatigue;
    private int charge;
    private int ticksRested;

    public int fatigue() {
        return fatigue;
    }

    public int charge() {
        return charge;
    }

    public boolean isStrong() {
        return charge >= STRONG_CHARGE && fatigue <= STRONG_FATIGUE;
    }

    /** Pays for a shot of double power, if the fighter is strong. */
    public boolean spendOnShot() {
        return spend(SHOT_COST);
    }

    boolean spendOnLeap() {
        return spend(LEAP_COST);
    }

    private boolean spend(int cost) {
        boolean able = isStrong();
        if (able) {
            charge -= cost;
        }
        return able;
    }

    void gainCharge() {
        charge = Math.min(charge + 1, MAX);
    }

    void addFatigue(int amount) {
        fatigue = Math.min(fatigue + amount, MAX);
        ticksRested = 0;
    }

    void rest() {
        if (fatigue > 0 && ++ticksRested == TICKS_TO_REST) {
            fatigue--;
            ticksRested = 0;
        }
    }

    void save(SnapshotWriter out) {
        out.writeLong(fatigue).writeLong(charge).writeLong(ticksRested);
    }

    void restore(SnapshotReader in) {
        fatigue = in.readInt();
        charge = in.readInt();
        ticksRested = in.readInt();
    }
}
