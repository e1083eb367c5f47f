package patternkeep.level.tiled;

import java.util.List;
import java.util.Optional;
import patternkeep.io.FilePosition;

/**
 * A tileset as one map uses it.
 *
 * @param position where the map embeds it or refers to it
 * @param firstGid the global id of its tile 0 in that map
 */
public record Tileset(FilePosition position, int firstGid, TilesetContents contents) {
    /** The id counts from 0 within this tileset. A tileset that could not be read has no tiles. */
    private Optional<TilesetTile> tile(int id) {
        if (!contents.has(id)) {
            return Optional.empty();
        }
        TilesetContents.Entry entry = contents.entries().getOrDefault(id, TilesetContents.Entry.DEFAULT);
        TilesetContents.Sheet sheet = contents.sheet();
        TileImageRegion image = entry.image();
        if (image == null && sheet != null && id < sheet.count()) {
            image = sheet.regionOf(id);
        }
        return Optional.of(new TilesetTile(this, id, entry.type(), entry.properties(), image));
    }

    /** The last of the sorted tilesets that starts at or before the id. */
    public static Optional<Tileset> findOwner(int gid, List<Tileset> sorted) {
        int low = 0;
        int high = sorted.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted.get(middle).firstGid <= GlobalTileIds.withoutFlips(gid)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? Optional.empty() : Optional.of(sorted.get(low - 1));
    }

    public static Optional<TilesetTile> findTile(int gid, List<Tileset> sorted) {
        return findOwner(gid, sorted)
                .flatMap(tileset -> tileset.tile(GlobalTileIds.withoutFlips(gid) - tileset.firstGid));
    }
}
