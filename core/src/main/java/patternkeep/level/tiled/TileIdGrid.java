package patternkeep.level.tiled;

/** The global tile ids of one area, row by row. */
public final class TileIdGrid {
    private final CellRectangle area;
    private final int[] gids;

    public TileIdGrid(CellRectangle area, int[] gids) {
        this.area = area;
        this.gids = gids;
    }

    public CellRectangle area() {
        return area;
    }

    int gid(int column, int row) {
        return area.contains(column, row) ? gids[index(column, row)] : 0;
    }

    int filledCells() {
        int filled = 0;
        for (int gid : gids) {
            filled += GlobalTileIds.isEmpty(gid) ? 0 : 1;
        }
        return filled;
    }

    /** The smallest rectangle that contains all filled cells. */
    public CellRectangle filledArea() {
        int left = area.width();
        int top = area.height();
        int right = -1;
        int bottom = -1;
        for (int i = 0; i < gids.length; i++) {
            if (!GlobalTileIds.isEmpty(gids[i])) {
                left = Math.min(left, i % area.width());
                right = Math.max(right, i % area.width());
                top = Math.min(top, i / area.width());
                bottom = i / area.width();
            }
        }
        return right < 0
                ? CellRectangle.EMPTY
                : new CellRectangle(area.left() + left, area.top() + top, right - left + 1, bottom - top + 1);
    }

    /** Copies the filled cells of a chunk, all of which must lie in this area. */
    public void paste(TileIdGrid chunk) {
        CellRectangle from = chunk.area;
        for (int i = 0; i < chunk.gids.length; i++) {
            if (!GlobalTileIds.isEmpty(chunk.gids[i])) {
                gids[index(from.left() + i % from.width(), from.top() + i / from.width())] = chunk.gids[i];
            }
        }
    }

    TileIdGrid shifted(int right, int down) {
        return new TileIdGrid(
                new CellRectangle(area.left() + right, area.top() + down, area.width(), area.height()), gids);
    }

    private int index(int column, int row) {
        return (row - area.top()) * area.width() + column - area.left();
    }
}
