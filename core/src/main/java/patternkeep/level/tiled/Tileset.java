package patternkeep.level.tiled;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The tiles of a tileset, numbered from 0. They do not depend on the map that uses them.
 *
 * @param sheet null for a collection of separate images
 * @param count ids below this exist even if they are not listed; negative if the tileset could not be read
 */
public record Tileset(
        int tileWidth,
        int tileHeight,
        Anchor anchor,
        @Nullable Sheet sheet,
        int count,
        Map<Integer, TilesetTile> listed) {
    /** Replaces a tileset that could not be read, so that its ids are not looked up in another tileset. */
    public static final Tileset UNREADABLE = new Tileset(0, 0, Anchor.BOTTOM_LEFT, null, -1, Map.of());

    /** The point of a tile object that its x and y refer to, as fractions of its size from the top left. */
    public record Anchor(double x, double y) {
        public static final Anchor TOP_LEFT = new Anchor(0, 0);
        public static final Anchor BOTTOM_LEFT = new Anchor(0, 1);
    }

    /** One image that is cut into a grid of tiles. */
    public record Sheet(TileImageRegion first, int spacing, int columns, int count) {
        TileImageRegion regionOf(int id) {
            int x = offset(first.x(), first.width(), id % columns);
            int y = offset(first.y(), first.height(), id / columns);
            return new TileImageRegion(first.file(), first.position(), x, y, first.width(), first.height());
        }

        private int offset(int margin, int tileLength, long index) {
            return (int) Math.min(MapLimits.PIXELS, margin + index * (tileLength + spacing));
        }
    }

    /** How many global ids the tileset takes up. */
    public int idCount() {
        return listed.keySet().stream().mapToInt(id -> id + 1).reduce(count, Math::max);
    }

    public boolean isReadable() {
        return count >= 0;
    }

    public boolean has(int id) {
        return id >= 0 && (id < count || listed.containsKey(id));
    }

    Optional<TilesetTile> tile(int id) {
        TilesetTile tile = listed.getOrDefault(id, TilesetTile.PLAIN);
        if (tile.image() == null && sheet != null && id < sheet.count()) {
            tile = new TilesetTile(tile.type(), tile.properties(), sheet.regionOf(id));
        }
        return has(id) ? Optional.of(tile) : Optional.empty();
    }
}
