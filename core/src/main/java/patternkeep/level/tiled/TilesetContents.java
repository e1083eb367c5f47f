package patternkeep.level.tiled;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a tileset holds, whichever map uses it.
 *
 * @param sheet absent from a collection of images
 * @param count ids below this exist even if nothing describes them; negative if the tileset could not be read
 */
public record TilesetContents(
        String name,
        CustomProperties properties,
        int tileWidth,
        int tileHeight,
        TileAnchor anchor,
        @Nullable TileSheetLayout sheet,
        int count,
        Map<Integer, Entry> entries) {
    /** Stands in for a tileset that could not be read, so that its ids are not taken for another's. */
    public static final TilesetContents UNREADABLE =
            new TilesetContents("", CustomProperties.NONE, 0, 0, TileAnchor.BOTTOM_LEFT, null, -1, Map.of());

    /** What the tileset says of one tile. */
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
