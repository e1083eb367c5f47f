package patternkeep.level.tiled.tmx;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.level.files.MapFile;
import patternkeep.level.tiled.GlobalTileIds;
import patternkeep.level.tiled.Tileset;
import patternkeep.level.tiled.TilesetContents;
import patternkeep.level.tiled.TilesetTile;
import patternkeep.level.tiled.XmlElement;

/** Loads the tilesets of one map and looks up tiles in them. Each file is read once. */
final class TmxTilesetLoader {
    private final TmxReadContext reading;
    private final List<Tileset> sorted = new ArrayList<>();
    private final Map<String, Tileset> byFileName = new HashMap<>();
    private int lowestAdded = GlobalTileIds.MAX_ID + 1;

    TmxTilesetLoader(TmxReadContext reading) {
        this.reading = reading;
    }

    /** Adds a tileset that the map lists. */
    void declare(XmlElement element, MapFile map) {
        reading.budget().tilesets.add(1, element.place());
        int firstGid = element.readInt("firstgid", 1, GlobalTileIds.MAX_ID, 1);
        Optional<MapFile> source = reading.problems()
                .attempt(
                        () -> element.nonBlankAttribute("source").map(path -> sourceOf(element, map)),
                        Optional.empty());
        if (source.isPresent()) {
            Tileset twin = byFileName.get(source.get().name());
            TilesetContents catalog = twin == null ? external(source.get(), element) : twin.contents();
            byFileName.putIfAbsent(source.get().name(), add(element, firstGid, catalog));
        } else {
            boolean badPath = element.nonBlankAttribute("source").isPresent();
            add(element, firstGid, badPath ? TilesetContents.UNREADABLE : embedded(element, map));
        }
    }

    /**
     * Finds the tileset that a template refers to. If the map does not list it, it is added with the highest free ids,
     * which no cell uses.
     */
    Tileset meantBy(XmlElement element, MapFile template) {
        MapFile source = sourceOf(element, template);
        Tileset known = byFileName.get(source.name());
        if (known != null) {
            return known;
        }
        reading.budget().tilesets.add(1, element.place());
        TilesetContents catalog = external(source, element);
        int firstGid = lowestAdded - Math.max(1, catalog.idCount());
        if (firstGid <= highestDeclared()) {
            throw element.error("no tile ids are left for this tileset; add it to the map in Tiled");
        }
        lowestAdded = firstGid;
        Tileset added = add(element, firstGid, catalog);
        byFileName.put(source.name(), added);
        return added;
    }

    List<Tileset> all() {
        return sorted;
    }

    Optional<TilesetTile> tile(int gid) {
        return Tileset.findTile(gid, sorted);
    }

    /** False for an id in an unreadable tileset, because that tileset has been reported already. */
    boolean lacks(int gid) {
        if (GlobalTileIds.withoutFlips(gid) == 0) {
            return false;
        }
        Tileset owner = Tileset.findOwner(gid, sorted).orElse(null);
        return owner == null
                || (owner.contents().isReadable()
                        && !owner.contents().has(GlobalTileIds.withoutFlips(gid) - owner.firstGid()));
    }

    private int highestDeclared() {
        return Tileset.findOwner(lowestAdded - 1, sorted).map(Tileset::firstGid).orElse(0);
    }

    private Tileset add(XmlElement element, int firstGid, TilesetContents catalog) {
        Tileset tileset = new Tileset(element.place(), firstGid, catalog);
        sorted.add(tileset);
        sorted.sort(Comparator.comparingInt(Tileset::firstGid));
        return tileset;
    }

    private TilesetContents embedded(XmlElement element, MapFile map) {
        return reading.problems()
                .attempt(new TmxTilesetReader(element, map, reading.properties())::read, TilesetContents.UNREADABLE);
    }

    private TilesetContents external(MapFile source, XmlElement referrer) {
        return reading.problems().attempt(() -> read(source, referrer), TilesetContents.UNREADABLE);
    }

    private TilesetContents read(MapFile source, XmlElement referrer) {
        XmlElement root = reading.documents().loadReferenced(source, TiledXmlFileLoader.FileType.TILESET, referrer);
        return new TmxTilesetReader(root, source, reading.properties()).read();
    }

    private static MapFile sourceOf(XmlElement element, MapFile owner) {
        return TiledXmlFileLoader.resolve(owner, element, element.readText("source", ""));
    }
}
