package patternkeep.level.tiled;

import patternkeep.level.files.MapLimits;

/**
 * One image, cut into a grid of tiles.
 *
 * @param first the picture of tile 0
 */
public record TileSheetLayout(TileImageRegion first, int spacing, int columns, int count) {
    TileImageRegion picture(int id) {
        int x = start(first.x(), first.width(), id % columns);
        int y = start(first.y(), first.height(), id / columns);
        return new TileImageRegion(first.file(), first.place(), x, y, first.width(), first.height());
    }

    private int start(int margin, int length, long index) {
        return (int) Math.min(MapLimits.PIXELS, margin + index * (length + spacing));
    }
}
