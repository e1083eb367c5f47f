package patternkeep.tools.tiled;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a tileset holds, whichever map uses it.
 *
 * @param sheet absent from a collection of images
 * @param count ids below this exist even if nothing describes them; negative if the tileset could not be read
 */
record TileCatalog(
        String name,
        Properties properties,
        int tileWidth,
        int tileHeight,
        Anchor anchor,
        @Nullable Sheet sheet,
        int count,
        Map<Integer, Entry> described) {
    /** Stands in for a tileset that could not be read, so that its ids are not taken for another's. */
    static final TileCatalog UNREADABLE =
            new TileCatalog("", Properties.NONE, 0, 0, Anchor.BOTTOM_LEFT, null, -1, Map.of());

    /** What the tileset says of one tile. */
    record Entry(
            String type, Properties properties, @Nullable Picture picture) {
        static final Entry PLAIN = new Entry("", Properties.NONE, null);
    }

    boolean isReadable() {
        return count >= 0;
    }

    /** How many global ids the tileset takes up. */
    int span() {
        return described.keySet().stream().mapToInt(id -> id + 1).reduce(count, Math::max);
    }

    boolean has(int id) {
        return id >= 0 && (id < count || described.containsKey(id));
    }
}
