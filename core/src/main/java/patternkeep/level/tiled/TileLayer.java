package patternkeep.level.tiled;

import patternkeep.io.FilePosition;

/**
 * One layer of tiles. Its values include those of the groups around it.
 *
 * @param opacity from 0 to 1
 * @param offsetX in pixels, to the right
 * @param offsetY in pixels, downwards
 */
public record TileLayer(
        FilePosition position,
        String name,
        CustomProperties properties,
        boolean visible,
        double opacity,
        double offsetX,
        double offsetY,
        TileIdGrid grid) {
    /** The cell's {@linkplain GlobalTileIds global tile id}, or 0 if it is empty or outside. Row 0 is at the top. */
    public int gid(int column, int row) {
        return grid.gid(column, row);
    }

    public TileLayer shifted(int columns, int rows) {
        return new TileLayer(
                position, name, properties, visible, opacity, offsetX, offsetY, grid.shifted(columns, rows));
    }
}
