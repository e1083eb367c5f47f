package patternkeep.level.tiled;

import java.util.Arrays;

/** The global tile ids of one area, row by row. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record TileIdGrid(CellRectangle area, int[] gids) {

    int gid(int column, int row) {
        return area.contains(column, row) ? gids[index(column, row)] : 0;
    }

    int filledCells() {
        return (int)
                Arrays.stream(gids).filter(gid -> !GlobalTileIds.isEmpty(gid)).count();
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
