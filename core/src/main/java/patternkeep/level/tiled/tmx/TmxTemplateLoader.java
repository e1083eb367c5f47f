package patternkeep.level.tiled.tmx;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import patternkeep.level.files.MapFile;
import patternkeep.level.tiled.GlobalTileIds;
import patternkeep.level.tiled.Tileset;

/** Loads the object templates of one map. Each is read once, so a broken one is reported once. */
final class TmxTemplateLoader {
    private final MapFile map;
    private final TmxReadContext context;
    private final TmxTilesetLoader tilesets;
    private final Map<String, TmxObjectValues> byPath = new HashMap<>();
    private final Map<String, TmxObjectValues> byFileName = new HashMap<>();

    TmxTemplateLoader(MapFile map, TmxReadContext context, TmxTilesetLoader tilesets) {
        this.map = map;
        this.context = context;
        this.tilesets = tilesets;
    }

    /** Blank if the object has no template, or one that cannot be read. */
    TmxObjectValues templateOf(XmlElement object) {
        return object.nonBlankAttribute("template")
                .map(path -> byPath.computeIfAbsent(path, unused -> load(path, object)))
                .orElse(TmxObjectValues.BLANK);
    }

    private TmxObjectValues load(String path, XmlElement object) {
        context.limits.templates.add(1, object.position());
        return orBlank(() -> {
            MapFile file = TiledXmlFileLoader.resolve(map, object, path);
            return byFileName.computeIfAbsent(file.name(), unused -> orBlank(() -> read(file, object)));
        });
    }

    private TmxObjectValues orBlank(Supplier<TmxObjectValues> step) {
        return context.tryOrElse(step, TmxObjectValues.BLANK);
    }

    private TmxObjectValues read(MapFile file, XmlElement referrer) {
        XmlElement template = context.files.loadReferenced(file, TiledXmlFileLoader.FileType.TEMPLATE, referrer);
        XmlElement object = template.child("object").orElseThrow(() -> template.error("the template has no <object>"));
        TmxObjectValues values = TmxObjectValues.BLANK.overriddenBy(object, context);
        if (GlobalTileIds.isEmpty(values.gid())) {
            return values;
        }
        // The template numbers its tiles in its own way, so convert the id to the map's numbering.
        XmlElement reference = template.child("tileset")
                .orElseThrow(() -> object.error("the object has a tile, but the template has no <tileset>"));
        int id = GlobalTileIds.withoutFlips(values.gid()) - reference.readInt("firstgid", 1, GlobalTileIds.MAX_ID, 1);
        Tileset tileset = tilesets.findForTemplate(reference, file);
        if (!tileset.contents().isReadable()) {
            return values.withGid(GlobalTileIds.withId(values.gid(), tileset.firstGid()));
        }
        if (!tileset.contents().has(id) || id > GlobalTileIds.MAX_ID - tileset.firstGid()) {
            throw object.error(
                    "the template's tileset has no tile with the id " + GlobalTileIds.withoutFlips(values.gid()));
        }
        return values.withGid(GlobalTileIds.withId(values.gid(), tileset.firstGid() + id));
    }
}
