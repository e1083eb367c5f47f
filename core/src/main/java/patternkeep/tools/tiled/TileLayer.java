package patternkeep.tools.tiled;

import patternkeep.tools.text.Place;

/** One layer of tiles. Its visibility, opacity and offsets include those of the groups around it. */
public final class TileLayer {
    private final Place place;
    private final String name;
    private final Properties properties;
    private final Look look;
    private final Grid grid;

    TileLayer(Place place, String name, Properties properties, Look look, Grid grid) {
        this.place = place;
        this.name = name;
        this.properties = properties;
        this.look = look;
        this.grid = grid;
    }

    public Place place() {
        return place;
    }

    public String name() {
        return name;
    }

    /** Its own, over those of the groups around it. */
    public Properties properties() {
        return properties;
    }

    public boolean visible() {
        return look.visible();
    }

    /** From 0 to 1. */
    public double opacity() {
        return look.opacity();
    }

    /** In pixels, to the right. */
    public double offsetX() {
        return look.offsetX();
    }

    /** In pixels, downwards. */
    public double offsetY() {
        return look.offsetY();
    }

    /** The global tile id with its {@link Flips}. Row 0 is on top; a cell that is empty or outside gives 0. */
    public int gid(int column, int row) {
        return grid.gid(column, row);
    }

    Grid grid() {
        return grid;
    }

    TileLayer shifted(int columns, int rows) {
        return new TileLayer(place, name, properties, look, grid.shifted(columns, rows));
    }
}
