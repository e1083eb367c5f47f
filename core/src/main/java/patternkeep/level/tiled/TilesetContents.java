package patternkeep.level.tiled;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tiles and properties of a tileset. They do not depend on the map that uses it.
 *
 * @param sheet null for a collection of separate images
 * @param count ids below this exist even without an entry; negative if the tileset could not be read
 */
public record TilesetContents(
        String name,
        CustomProperties properties,
        int tileWidth,
        int tileHeight,
        Anchor anchor,
        @Nullable Sheet sheet,
        int count,
        Map<Integer, Entry> entries) {
    /** Replaces a tileset that could not be read, so that its ids are not looked up in another tileset. */
    public static final TilesetContents UNREADABLE =
            new TilesetContents("", CustomProperties.NONE, 0, 0, Anchor.BOTTOM_LEFT, null, -1, Map.of());

    /** The point of a tile object that its x and y refer to, as fractions of its size from the top left. */
    public record Anchor(double x, double y) {
        public static final Anchor TOP_LEFT = new Anchor(0, 0);
        public static final Anchor BOTTOM_LEFT = new Anchor(0, 1);
    }

    /** One image that is cut into a grid of tiles. */
    public record Sheet(TileImageRegion firstTile, int spacing, int columns, int count) {
        TileImageRegion regionOf(int id) {
            int x = offset(firstTile.x(), firstTile.width(), id % columns);
            int y = offset(firstTile.y(), firstTile.height(), id / columns);
            return new TileImageRegion(
                    firstTile.file(), firstTile.position(), x, y, firstTile.width(), firstTile.height());
        }

        private int offset(int margin, int tileLength, long index) {
            return (int) Math.min(MapLimits.PIXELS, margin + index * (tileLength + spacing));
        }
    }

    /** What the tileset says about one tile. */
    public record Entry(
            String type,
            CustomProperties properties,
            @Nullable TileImageRegion image) {
        static final Entry DEFAULT = new Entry("", CustomProperties.NONE, null);
    }

    public boolean isReadable() {
        return count >= 0;
    }

    /** How many global ids the tileset takes up. */
    public int idCount() {
        return entries.keySet().stream().mapToInt(id -> id + 1).reduce(count, Math::max);
    }

    public boolean has(int id) {
        return id >= 0 && (id < count || entries.containsKey(id));
    }
}
