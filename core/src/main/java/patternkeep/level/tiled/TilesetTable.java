package patternkeep.level.tiled;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import patternkeep.io.FilePosition;

/** The tilesets of one map. It finds the tileset and the tile that a global tile id stands for. */
public final class TilesetTable {
    private final NavigableMap<Integer, Entry> byFirstGid = new TreeMap<>();

    /** A tileset, where the map embeds it or refers to it, and the global id of its tile 0. */
    public record Entry(Tileset tileset, FilePosition position, int firstGid) {
        /** The tile's number within the tileset. */
        public int localId(int gid) {
            return GlobalTileIds.withoutFlips(gid) - firstGid;
        }
    }

    public void add(Entry entry) {
        byFirstGid.put(entry.firstGid, entry);
    }

    /** The last tileset that starts at or before the id. */
    public Optional<Entry> ownerOf(int gid) {
        return Optional.ofNullable(byFirstGid.floorEntry(GlobalTileIds.withoutFlips(gid)))
                .map(Map.Entry::getValue);
    }

    public Optional<TilesetTile> tile(int gid) {
        return ownerOf(gid).flatMap(owner -> owner.tileset.tile(owner.localId(gid)));
    }

    /** False for an id in an unreadable tileset, because that tileset has been reported already. */
    public boolean isUnknownTile(int gid) {
        if (GlobalTileIds.isEmpty(gid)) {
            return false;
        }
        Entry owner = ownerOf(gid).orElse(null);
        return owner == null || (owner.tileset.isReadable() && !owner.tileset.has(owner.localId(gid)));
    }
}
