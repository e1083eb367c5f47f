package patternkeep.level.tiled;

import java.util.List;
import java.util.Optional;
import patternkeep.io.FilePosition;

/** A set of tiles, and the global id at which one map starts to number them. */
public final class Tileset {
    private final FilePosition place;
    private final int firstGid;
    private final TilesetContents contents;

    public Tileset(FilePosition place, int firstGid, TilesetContents contents) {
        this.place = place;
        this.firstGid = firstGid;
        this.contents = contents;
    }

    /** Where the map embeds it or refers to it. */
    public FilePosition place() {
        return place;
    }

    public String name() {
        return contents.name();
    }

    public int firstGid() {
        return firstGid;
    }

    public CustomProperties properties() {
        return contents.properties();
    }

    /** The id counts from 0 within this tileset. One that could not be read has no tiles. */
    public Optional<TilesetTile> tile(int id) {
        if (!contents.has(id)) {
            return Optional.empty();
        }
        TilesetContents.Entry entry = contents.entries().getOrDefault(id, TilesetContents.Entry.DEFAULT);
        TileSheetLayout sheet = contents.sheet();
        TileImageRegion picture = entry.image();
        if (picture == null && sheet != null && id < sheet.count()) {
            picture = sheet.picture(id);
        }
        return Optional.of(new TilesetTile(this, id, entry.type(), entry.properties(), picture));
    }

    public TilesetContents contents() {
        return contents;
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

    @Override
    public String toString() {
        return name() + " from " + firstGid;
    }
}
