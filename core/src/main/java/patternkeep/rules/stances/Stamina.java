package patternkeep.rules.stances;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Fatigue and charge. Enough charge with little fatigue makes a fighter strong. */
public final class Stamina {
    /** The most fatigue, and the most charge. */
    public static final int MAX = 10;

    /** A strong fighter has at least this much charge. */
    public static final int STRONG_CHARGE = 5;

    /** A strong fighter has at most this much fatigue. */
    public static final int STRONG_FATIGUE = 3;

    private static final int LEAP_COST = 5;
    private static final int SHOT_COST = 2;
    private static final int TICKS_TO_REST = 60;

    private int fatigue;
    private int charge;
    private int ticksRested;

    Stamina() {}

    /** How tired the fighter is, from 0 to {@link #MAX}. High jumps add to it, and rest lowers it. */
    public int fatigue() {
        return fatigue;
    }

    /** The energy that the fighter has stored, from 0 to {@link #MAX}. Leaps and shots of double power spend it. */
    public int charge() {
        return charge;
    }

    /** Whether it can leap, and fire shots of double power. */
    public boolean isStrong() {
        return charge >= STRONG_CHARGE && fatigue <= STRONG_FATIGUE;
    }

    /** Spends charge on a shot of double power. Returns false, and spends nothing, if the fighter is not strong. */
    public boolean spendOnShot() {
        return spend(SHOT_COST);
    }

    /** Spends charge on a leap. Returns false, and spends nothing, if the fighter is not strong. */
    public boolean spendOnLeap() {
        return spend(LEAP_COST);
    }

    private boolean spend(int cost) {
        boolean able = isStrong();
        if (able) {
            charge -= cost;
        }
        return able;
    }

    /** Adds one point of charge. */
    public void gainCharge() {
        charge = Math.min(charge + 1, MAX);
    }

    /** Adds fatigue, and starts the time of rest again. */
    public void addFatigue(int amount) {
        fatigue = (int) Math.max(0, Math.min((long) fatigue + amount, MAX));
        ticksRested = 0;
    }

    /** Counts one tick of rest. Each second of rest removes one point of fatigue. */
    public void rest() {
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
