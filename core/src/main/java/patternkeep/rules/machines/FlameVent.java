package patternkeep.rules.machines;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;

/** A jet of flame. It repeats three steps: it rests, it smokes as a warning, and it burns. */
public record FlameVent(double x, double y, double height, int periodTicks, int headStartTicks)
        implements PlayerDamagingMachine {
    public static final int SMOULDER_TICKS = 40;
    public static final int BURN_TICKS = 55;
    private static final double HALF_WIDTH = 0.35;
    private static final int DAMAGE = 16;

    /** Negative before the flame starts. */
    public int ticksBurning(int tick) {
        return Math.floorMod((long) tick + headStartTicks, periodTicks) - (periodTicks - BURN_TICKS);
    }

    public boolean smoulders(int tick) {
        return !burns(tick) && ticksBurning(tick) >= -SMOULDER_TICKS;
    }

    public boolean burns(int tick) {
        return ticksBurning(tick) >= 0;
    }

    @Override
    public boolean touches(Body body, int tick) {
        return body.overlaps(x - HALF_WIDTH, y, x + HALF_WIDTH, y + height) && burns(tick);
    }

    @Override
    public int damage() {
        return DAMAGE;
    }

    void save(SnapshotWriter out) {
        out.writeDouble(x)
                .writeDouble(y)
                .writeDouble(height)
                .writeLong(periodTicks)
                .writeLong(headStartTicks);
    }

    static FlameVent restore(SnapshotReader in) {
        return new FlameVent(
                in.readDouble(), in.readDouble(), in.readDouble(), in.readInt(1, Integer.MAX_VALUE), in.readInt());
    }
}
