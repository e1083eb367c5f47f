package patternkeep.level.tiled.tmx;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import patternkeep.level.files.MapFile;
import patternkeep.level.tiled.GlobalTileIds;
import patternkeep.level.tiled.Tileset;
import patternkeep.level.tiled.TilesetTable;
import patternkeep.level.tiled.TilesetTable.Entry;

/** Adds tilesets to the map's {@link TilesetTable}. Each file is read once. */
final class TmxTilesetLoader {
    private final TmxReadContext context;
    private final Map<String, Entry> byFileName = new HashMap<>();
    private int lowestTemplateGid = GlobalTileIds.MAX_ID + 1;

    TmxTilesetLoader(TmxReadContext context) {
        this.context = context;
    }

    /** Adds a tileset that the map lists. */
    void declare(XmlElement element, MapFile map) {
        context.limits.tilesets.add(1, element.position());
        int firstGid = element.readInt("firstgid", 1, GlobalTileIds.MAX_ID, 1);
        Tileset tileset = context.tryOrElse(() -> readDeclared(element, map, firstGid), Tileset.UNREADABLE);
        context.tilesets.add(new Entry(tileset, element.position(), firstGid));
    }

    private Tileset readDeclared(XmlElement element, MapFile map, int firstGid) {
        if (!element.has("source")) {
            return new TmxTilesetReader(element, map, context).read();
        }
        MapFile source = element.readFile("source", map);
        Entry first = byFileName.computeIfAbsent(
                source.name(), unused -> new Entry(readFile(source, element), element.position(), firstGid));
        return first.tileset();
    }

    /**
     * Finds the tileset that a template refers to. If the map does not list it, it is added with the highest free ids,
     * which no cell uses.
     */
    Entry findForTemplate(XmlElement element, MapFile template) {
        MapFile source = element.readFile("source", template);
        return byFileName.computeIfAbsent(source.name(), unused -> addWithFreeIds(source, element));
    }

    private Entry addWithFreeIds(MapFile source, XmlElement element) {
        context.limits.tilesets.add(1, element.position());
        Tileset tileset = readFile(source, element);
        int firstGid = lowestTemplateGid - Math.max(1, tileset.idCount());
        Optional<Entry> lastDeclared = context.tilesets.ownerOf(lowestTemplateGid - 1);
        if (firstGid <= lastDeclared.map(Entry::firstGid).orElse(0)) {
            throw element.error("no tile ids are left for this tileset; add it to the map in Tiled");
        }
        lowestTemplateGid = firstGid;
        Entry entry = new Entry(tileset, element.position(), firstGid);
        context.tilesets.add(entry);
        return entry;
    }

    private Tileset readFile(MapFile source, XmlElement referrer) {
        return context.tryOrElse(
                () -> new TmxTilesetReader(context.files.loadReferenced(source, "tileset", referrer), source, context)
                        .read(),
                Tileset.UNREADABLE);
    }
}
