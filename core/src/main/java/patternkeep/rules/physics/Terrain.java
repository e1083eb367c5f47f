package patternkeep.rules.physics;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** The ground of a world, at every column and row there is. */
public sealed interface Terrain permits FlatFloor, TileGrid {
    Ground at(int column, int row);

    /** Breaks the cracked tile here and every cracked tile joined to it. */
    void smash(int column, int row);

    void save(SnapshotWriter out);

    static Terrain restore(SnapshotReader in) {
        return in.flag() ? TileGrid.restore(in) : new FlatFloor();
    }

    default Ground under(double x, double y) {
        return at((int) Math.floor(x), (int) Math.floor(y));
    }

    /** Whether no wall stands on the straight line between two points. */
    default boolean clearBetween(double fromX, double fromY, double toX, double toY) {
        int steps = 1 + (int) (4 * Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY)));
        for (int step = 1; step < steps; step++) {
            double along = (double) step / steps;
            if (under(fromX + (toX - fromX) * along, fromY + (toY - fromY) * along)
                    .blocks()) {
                return false;
            }
        }
        return true;
    }
}
