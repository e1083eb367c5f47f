package patternkeep.tools.tiled;

import java.util.List;
import java.util.Optional;
import patternkeep.tools.text.Place;

/** A set of tiles, and the global id at which one map starts to number them. */
public final class Tileset {
    private final Place place;
    private final int firstGid;
    private final TileCatalog catalog;

    Tileset(Place place, int firstGid, TileCatalog catalog) {
        this.place = place;
        this.firstGid = firstGid;
        this.catalog = catalog;
    }

    /** Where the map embeds it or refers to it. */
    public Place place() {
        return place;
    }

    public String name() {
        return catalog.name();
    }

    public int firstGid() {
        return firstGid;
    }

    public Properties properties() {
        return catalog.properties();
    }

    /** The id counts from 0 within this tileset. One that could not be read has no tiles. */
    public Optional<Tile> tile(int id) {
        if (!catalog.has(id)) {
            return Optional.empty();
        }
        TileCatalog.Entry entry = catalog.described().getOrDefault(id, TileCatalog.Entry.PLAIN);
        Sheet sheet = catalog.sheet();
        Picture picture = entry.picture();
        if (picture == null && sheet != null && id < sheet.count()) {
            picture = sheet.picture(id);
        }
        return Optional.of(new Tile(this, id, entry.type(), entry.properties(), picture));
    }

    TileCatalog catalog() {
        return catalog;
    }

    /** The last of the sorted tilesets that starts at or before the id. */
    static Optional<Tileset> owning(int gid, List<Tileset> sorted) {
        int low = 0;
        int high = sorted.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted.get(middle).firstGid <= Flips.id(gid)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? Optional.empty() : Optional.of(sorted.get(low - 1));
    }

    static Optional<Tile> tileAmong(int gid, List<Tileset> sorted) {
        return owning(gid, sorted).flatMap(tileset -> tileset.tile(Flips.id(gid) - tileset.firstGid));
    }

    @Override
    public String toString() {
        return name() + " from " + firstGid;
    }
}
