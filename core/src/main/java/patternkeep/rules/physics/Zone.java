package patternkeep.rules.physics;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** A rectangle, which may be endless on any side. Its edges are not part of it. */
public record Zone(double left, double bottom, double right, double top) {
    private static final double FAR = Double.POSITIVE_INFINITY;

    public static Zone rightOf(double x) {
        return new Zone(x, -FAR, FAR, FAR);
    }

    public static Zone above(double y) {
        return new Zone(-FAR, y, FAR, FAR);
    }

    public boolean contains(double x, double y) {
        return x > left && x < right && y > bottom && y < top;
    }

    public void save(SnapshotWriter out) {
        out.writeDouble(left).writeDouble(bottom).writeDouble(right).writeDouble(top);
    }

    public static Zone restore(SnapshotReader in) {
        return new Zone(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
    }
}
