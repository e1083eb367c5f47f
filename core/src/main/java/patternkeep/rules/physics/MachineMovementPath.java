package patternkeep.rules.physics;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** The path of a machine: there and back, with a short rest at each end. The position depends only on the tick. */
public record MachineMovementPath(
        double startX, double startY, double spanX, double spanY, int periodTicks, int headStartTicks) {
    public static final int LONGEST_TILES = 100;
    private static final double REST_SHARE = 0.08;
    private static final double FARTHEST = 1e9;

    public double x(double tick) {
        return startX + spanX * progressAt(tick);
    }

    public double y(double tick) {
        return startY + spanY * progressAt(tick);
    }

    private double progressAt(double tick) {
        double turns = Math.abs(tick + headStartTicks) / periodTicks;
        double turn = turns - (long) turns;
        double outwards = 1 - Math.abs(2 * turn - 1);
        double moving = (outwards - REST_SHARE) / (1 - 2 * REST_SHARE);
        if (moving <= 0 || moving >= 1) {
            return moving <= 0 ? 0 : 1;
        }
        return moving * moving * (3 - 2 * moving);
    }

    /** Whether the rectangle around the whole path is within reach of the body. */
    public boolean comesNear(Body body, double reach) {
        return body.overlaps(
                startX + Math.min(0, spanX) - reach,
                startY + Math.min(0, spanY) - reach,
                startX + Math.max(0, spanX) + reach,
                startY + Math.max(0, spanY) + reach);
    }

    public void save(SnapshotWriter out) {
        out.writeDouble(startX)
                .writeDouble(startY)
                .writeDouble(spanX)
                .writeDouble(spanY)
                .writeLong(periodTicks)
                .writeLong(headStartTicks);
    }

    public static MachineMovementPath restore(SnapshotReader in) {
        return new MachineMovementPath(
                in.readDouble(-FARTHEST, FARTHEST),
                in.readDouble(-FARTHEST, FARTHEST),
                in.readDouble(-LONGEST_TILES, LONGEST_TILES),
                in.readDouble(-LONGEST_TILES, LONGEST_TILES),
                in.readInt(1, Integer.MAX_VALUE),
                in.readInt());
    }
}
