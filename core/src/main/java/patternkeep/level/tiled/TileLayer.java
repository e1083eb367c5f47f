package patternkeep.level.tiled;

import patternkeep.io.FilePosition;

/**
 * One layer of tiles.
 *
 * @param properties its own, which override those of the groups around it
 */
public record TileLayer(
        FilePosition position, String name, CustomProperties properties, LayerAppearance appearance, TileIdGrid grid) {
    public boolean visible() {
        return appearance.visible();
    }

    /** From 0 to 1. */
    public double opacity() {
        return appearance.opacity();
    }

    /** In pixels, to the right. */
    public double offsetX() {
        return appearance.offsetX();
    }

    /** In pixels, downwards. */
    public double offsetY() {
        return appearance.offsetY();
    }

    /** The cell's {@linkplain GlobalTileIds global tile id}, or 0 if it is empty or outside. Row 0 is at the top. */
    public int gid(int column, int row) {
        return grid.gid(column, row);
    }

    public TileLayer shifted(int columns, int rows) {
        return new TileLayer(position, name, properties, appearance, grid.shifted(columns, rows));
    }
}
