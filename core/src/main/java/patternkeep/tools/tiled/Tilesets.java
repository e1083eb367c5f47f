package patternkeep.tools.tiled;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tilesets of one map. Each file is read once. */
final class Tilesets {
    private final Reading reading;
    private final List<Tileset> sorted = new ArrayList<>();
    private final Map<String, Tileset> byFileName = new HashMap<>();
    private int lowestAdded = Flips.LARGEST_ID + 1;

    Tilesets(Reading reading) {
        this.reading = reading;
    }

    /** Takes in a tileset that the map lists. */
    void declare(Element element, MapFile map) {
        reading.budget().tilesets.spend(1, element.place());
        int firstGid = element.whole("firstgid", 1, Flips.LARGEST_ID, 1);
        Optional<MapFile> source = reading.problems()
                .attempt(() -> element.filled("source").map(path -> sourceOf(element, map)), Optional.empty());
        if (source.isPresent()) {
            Tileset twin = byFileName.get(source.get().name());
            TileCatalog catalog = twin == null ? external(source.get(), element) : twin.catalog();
            byFileName.putIfAbsent(source.get().name(), add(element, firstGid, catalog));
        } else {
            boolean badPath = element.filled("source").isPresent();
            add(element, firstGid, badPath ? TileCatalog.UNREADABLE : embedded(element, map));
        }
    }

    /** The map's tileset that a template means. One that the map lacks gets ids from the top, where no cell is. */
    Tileset meantBy(Element element, MapFile template) {
        MapFile source = sourceOf(element, template);
        Tileset known = byFileName.get(source.name());
        if (known != null) {
            return known;
        }
        reading.budget().tilesets.spend(1, element.place());
        TileCatalog catalog = external(source, element);
        int firstGid = lowestAdded - Math.max(1, catalog.span());
        if (firstGid <= highestDeclared()) {
            throw element.fault("no tile ids are left for this tileset; add it to the map in Tiled");
        }
        lowestAdded = firstGid;
        Tileset added = add(element, firstGid, catalog);
        byFileName.put(source.name(), added);
        return added;
    }

    List<Tileset> all() {
        return sorted;
    }

    Optional<Tile> tile(int gid) {
        return Tileset.tileAmong(gid, sorted);
    }

    /** An id in a tileset that could not be read is not a second fault. */
    boolean lacks(int gid) {
        if (Flips.id(gid) == 0) {
            return false;
        }
        Tileset owner = Tileset.owning(gid, sorted).orElse(null);
        return owner == null
                || (owner.catalog().isReadable() && !owner.catalog().has(Flips.id(gid) - owner.firstGid()));
    }

    private int highestDeclared() {
        return Tileset.owning(lowestAdded - 1, sorted).map(Tileset::firstGid).orElse(0);
    }

    private Tileset add(Element element, int firstGid, TileCatalog catalog) {
        Tileset tileset = new Tileset(element.place(), firstGid, catalog);
        sorted.add(tileset);
        sorted.sort(Comparator.comparingInt(Tileset::firstGid));
        return tileset;
    }

    private TileCatalog embedded(Element element, MapFile map) {
        return reading.problems()
                .attempt(new CatalogReader(element, map, reading.properties())::read, TileCatalog.UNREADABLE);
    }

    private TileCatalog external(MapFile source, Element referrer) {
        return reading.problems().attempt(() -> read(source, referrer), TileCatalog.UNREADABLE);
    }

    private TileCatalog read(MapFile source, Element referrer) {
        Element root = reading.documents().referenced(source, Documents.Kind.TILESET, referrer);
        return new CatalogReader(root, source, reading.properties()).read();
    }

    private static MapFile sourceOf(Element element, MapFile owner) {
        return Documents.resolve(owner, element, element.text("source", ""));
    }
}
