package patternkeep.tools.tiled;

/** The global tile ids of one area, row by row. */
final class Grid {
    private final Area area;
    private final int[] gids;

    Grid(Area area, int[] gids) {
        this.area = area;
        this.gids = gids;
    }

    Area area() {
        return area;
    }

    int gid(int column, int row) {
        return area.contains(column, row) ? gids[index(column, row)] : 0;
    }

    int filledCells() {
        int filled = 0;
        for (int gid : gids) {
            filled += Flips.id(gid) == 0 ? 0 : 1;
        }
        return filled;
    }

    /** The box around the filled cells. */
    Area filledArea() {
        int left = area.width();
        int top = area.height();
        int right = -1;
        int bottom = -1;
        for (int i = 0; i < gids.length; i++) {
            if (Flips.id(gids[i]) != 0) {
                left = Math.min(left, i % area.width());
                right = Math.max(right, i % area.width());
                top = Math.min(top, i / area.width());
                bottom = i / area.width();
            }
        }
        return right < 0
                ? Area.EMPTY
                : new Area(area.left() + left, area.top() + top, right - left + 1, bottom - top + 1);
    }

    /** Copies the filled cells of a chunk, all of which must lie in this area. */
    void paste(Grid chunk) {
        Area from = chunk.area;
        for (int i = 0; i < chunk.gids.length; i++) {
            if (Flips.id(chunk.gids[i]) != 0) {
                gids[index(from.left() + i % from.width(), from.top() + i / from.width())] = chunk.gids[i];
            }
        }
    }

    Grid shifted(int right, int down) {
        return new Grid(new Area(area.left() + right, area.top() + down, area.width(), area.height()), gids);
    }

    private int index(int column, int row) {
        return (row - area.top()) * area.width() + column - area.left();
    }
}
