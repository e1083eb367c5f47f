package patternkeep.level.tiled;

import patternkeep.io.FilePosition;

/** One layer of tiles. Its visibility, opacity and offsets include those of the groups around it. */
public final class TileLayer {
    private final FilePosition place;
    private final String name;
    private final CustomProperties properties;
    private final LayerAppearance appearance;
    private final TileIdGrid grid;

    public TileLayer(
            FilePosition place, String name, CustomProperties properties, LayerAppearance appearance, TileIdGrid grid) {
        this.place = place;
        this.name = name;
        this.properties = properties;
        this.appearance = appearance;
        this.grid = grid;
    }

    public FilePosition place() {
        return place;
    }

    public String name() {
        return name;
    }

    /** Its own, over those of the groups around it. */
    public CustomProperties properties() {
        return properties;
    }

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

    /** The global tile id with its {@link GlobalTileIds}. Row 0 is on top; a cell that is empty or outside gives 0. */
    public int gid(int column, int row) {
        return grid.gid(column, row);
    }

    TileIdGrid grid() {
        return grid;
    }

    public TileLayer shifted(int columns, int rows) {
        return new TileLayer(place, name, properties, appearance, grid.shifted(columns, rows));
    }
}
