package patternkeep.rules.physics;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** The tiles of a world. It has an answer for every column and row, also outside the map. */
public sealed interface Terrain permits EndlessFlatFloor, TileGrid {
    TileType at(int column, int row);

    /** Breaks the cracked tile here and every cracked tile joined to it. */
    void smash(int column, int row);

    /** Changes a tile, if there is one to change. */
    void set(int column, int row, TileType ground);

    void save(SnapshotWriter out);

    static Terrain restore(SnapshotReader in) {
        return in.readBoolean() ? TileGrid.restore(in) : new EndlessFlatFloor();
    }

    default TileType atPoint(double x, double y) {
        return at(cell(x), cell(y));
    }

    /** The column or row of a coordinate. It is limited, because a script can put a body very far away. */
    static int cell(double coordinate) {
        int farthest = 1_000_000_000;
        int cut = (int) coordinate;
        if (cut > farthest || cut < -farthest) {
            return cut < 0 ? -farthest : farthest;
        }
        return coordinate < cut ? cut - 1 : cut;
    }

    /** Whether a step of less than a tile ends in a wall, or squeezes between two that touch at a corner. */
    default boolean blocksStep(double fromX, double fromY, double toX, double toY) {
        boolean endsInWall = atPoint(toX, toY).isSolid();
        return endsInWall
                || (atPoint(fromX, toY).isSolid() && atPoint(toX, fromY).isSolid());
    }

    /** Whether no wall stands on the straight line between two points. */
    default boolean hasLineOfSight(double fromX, double fromY, double toX, double toY) {
        if (isOpenStrip(fromX, fromY, toX, toY)) {
            return true;
        }
        int steps = 1 + (int) (4 * Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY)));
        double stepX = (toX - fromX) / steps;
        double stepY = (toY - fromY) / steps;
        for (int step = 0; step < steps; step++) {
            double x = fromX + stepX * step;
            double y = fromY + stepY * step;
            if (blocksStep(x, y, x + stepX, y + stepY)) {
                return false;
            }
        }
        return true;
    }

    /** A quick check for the usual case: a nearly level line with no solid tile in the rectangle around it. */
    private boolean isOpenStrip(double fromX, double fromY, double toX, double toY) {
        double rounding = 0.001;
        int bottom = cell(Math.min(fromY, toY) - rounding);
        int top = cell(Math.max(fromY, toY) + rounding);
        return top - bottom < 4
                && !anySolid(cell(Math.min(fromX, toX) - rounding), cell(Math.max(fromX, toX) + rounding), bottom, top);
    }

    default boolean anySolid(int firstColumn, int lastColumn, int firstRow, int lastRow) {
        for (int column = firstColumn; column <= lastColumn; column++) {
            for (int row = firstRow; row <= lastRow; row++) {
                if (at(column, row).isSolid()) {
                    return true;
                }
            }
        }
        return false;
    }
}
