package patternkeep.level.tiled.tmx;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import patternkeep.level.files.MapFile;
import patternkeep.level.tiled.GlobalTileIds;
import patternkeep.level.tiled.Tileset;
import patternkeep.level.tiled.XmlElement;

/** The object templates of one map. Each is read once, and a broken one is reported once. */
final class TmxTemplateLoader {
    private final MapFile map;
    private final TmxReadContext reading;
    private final TmxTilesetLoader tilesets;
    private final Map<String, ObjectTemplate> byPath = new HashMap<>();
    private final Map<String, ObjectTemplate> byFileName = new HashMap<>();

    TmxTemplateLoader(MapFile map, TmxReadContext reading, TmxTilesetLoader tilesets) {
        this.map = map;
        this.reading = reading;
        this.tilesets = tilesets;
    }

    /** Blank if the object has no template, or one that cannot be read. */
    ObjectTemplate of(XmlElement object) {
        return object.nonBlankAttribute("template")
                .map(path -> byPath.computeIfAbsent(path, unused -> find(path, object)))
                .orElse(ObjectTemplate.BLANK);
    }

    private ObjectTemplate find(String path, XmlElement object) {
        reading.budget().templates.add(1, object.place());
        return orBlank(() -> {
            MapFile file = TiledXmlFileLoader.resolve(map, object, path);
            return byFileName.computeIfAbsent(file.name(), unused -> orBlank(() -> read(file, object)));
        });
    }

    private ObjectTemplate orBlank(Supplier<ObjectTemplate> step) {
        return reading.problems().attempt(step, ObjectTemplate.BLANK);
    }

    private ObjectTemplate read(MapFile file, XmlElement referrer) {
        XmlElement template = reading.documents().loadReferenced(file, TiledXmlFileLoader.FileType.TEMPLATE, referrer);
        XmlElement object = template.child("object").orElseThrow(() -> template.error("the template has no <object>"));
        ObjectTemplate blueprint = ObjectTemplate.BLANK.overriddenBy(object, reading);
        if (GlobalTileIds.withoutFlips(blueprint.gid()) == 0) {
            return blueprint;
        }
        XmlElement reference = template.child("tileset")
                .orElseThrow(() -> object.error("the object has a tile, but the template has no <tileset>"));
        int id =
                GlobalTileIds.withoutFlips(blueprint.gid()) - reference.readInt("firstgid", 1, GlobalTileIds.MAX_ID, 1);
        Tileset tileset = tilesets.meantBy(reference, file);
        if (!tileset.contents().isReadable()) {
            return blueprint.withGid(GlobalTileIds.withId(blueprint.gid(), tileset.firstGid()));
        }
        if (!tileset.contents().has(id) || id > GlobalTileIds.MAX_ID - tileset.firstGid()) {
            throw object.error(
                    "the template's tileset has no tile with the id " + GlobalTileIds.withoutFlips(blueprint.gid()));
        }
        return blueprint.withGid(GlobalTileIds.withId(blueprint.gid(), tileset.firstGid() + id));
    }
}
