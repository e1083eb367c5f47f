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

/** Loads the tilesets of one map and looks up tiles in them. Each file is read once. */
final class TmxTilesetLoader {
    private final TmxReadContext context;
    private final List<Tileset> sorted = new ArrayList<>();
    private final Map<String, Tileset> byFileName = new HashMap<>();
    private int lowestTemplateGid = GlobalTileIds.MAX_ID + 1;

    TmxTilesetLoader(TmxReadContext context) {
        this.context = context;
    }

    /** Adds a tileset that the map lists. */
    void declare(XmlElement element, MapFile map) {
        context.limits.tilesets.add(1, element.position());
        int firstGid = element.readInt("firstgid", 1, GlobalTileIds.MAX_ID, 1);
        Optional<MapFile> source = context.tryOrElse(
                () -> element.nonBlankAttribute("source").map(path -> sourceOf(element, map)), Optional.empty());
        if (source.isPresent()) {
            Tileset sameFile = byFileName.get(source.get().name());
            TilesetContents contents = sameFile == null ? readExternal(source.get(), element) : sameFile.contents();
            byFileName.putIfAbsent(source.get().name(), add(element, firstGid, contents));
        } else {
            boolean badPath = element.nonBlankAttribute("source").isPresent();
            add(element, firstGid, badPath ? TilesetContents.UNREADABLE : readEmbedded(element, map));
        }
    }

    /**
     * Finds the tileset that a template refers to. If the map does not list it, it is added with the highest free ids,
     * which no cell uses.
     */
    Tileset findForTemplate(XmlElement element, MapFile template) {
        MapFile source = sourceOf(element, template);
        Tileset known = byFileName.get(source.name());
        if (known != null) {
            return known;
        }
        context.limits.tilesets.add(1, element.position());
        TilesetContents contents = readExternal(source, element);
        int firstGid = lowestTemplateGid - Math.max(1, contents.idCount());
        if (firstGid <= lastDeclaredFirstGid()) {
            throw element.error("no tile ids are left for this tileset; add it to the map in Tiled");
        }
        lowestTemplateGid = firstGid;
        Tileset added = add(element, firstGid, contents);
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
    boolean isUnknownTile(int gid) {
        if (GlobalTileIds.isEmpty(gid)) {
            return false;
        }
        Tileset owner = Tileset.findOwner(gid, sorted).orElse(null);
        return owner == null
                || (owner.contents().isReadable()
                        && !owner.contents().has(GlobalTileIds.withoutFlips(gid) - owner.firstGid()));
    }

    private int lastDeclaredFirstGid() {
        return Tileset.findOwner(lowestTemplateGid - 1, sorted)
                .map(Tileset::firstGid)
                .orElse(0);
    }

    private Tileset add(XmlElement element, int firstGid, TilesetContents contents) {
        Tileset tileset = new Tileset(element.position(), firstGid, contents);
        sorted.add(tileset);
        sorted.sort(Comparator.comparingInt(Tileset::firstGid));
        return tileset;
    }

    private TilesetContents readEmbedded(XmlElement element, MapFile map) {
        return context.tryOrElse(
                new TmxTilesetReader(element, map, context.properties)::read, TilesetContents.UNREADABLE);
    }

    private TilesetContents readExternal(MapFile source, XmlElement referrer) {
        return context.tryOrElse(() -> readFile(source, referrer), TilesetContents.UNREADABLE);
    }

    private TilesetContents readFile(MapFile source, XmlElement referrer) {
        XmlElement root = context.files.loadReferenced(source, TiledXmlFileLoader.FileType.TILESET, referrer);
        return new TmxTilesetReader(root, source, context.properties).read();
    }

    private static MapFile sourceOf(XmlElement element, MapFile owner) {
        return TiledXmlFileLoader.resolve(owner, element, element.readText("source", ""));
    }
}
