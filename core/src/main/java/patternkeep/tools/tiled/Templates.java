package patternkeep.tools.tiled;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The object templates of one map. Each is read once, and a broken one is reported once. */
final class Templates {
    private final MapFile map;
    private final Reading reading;
    private final Tilesets tilesets;
    private final Map<String, Blueprint> byPath = new HashMap<>();
    private final Map<String, Blueprint> byFileName = new HashMap<>();

    Templates(MapFile map, Reading reading, Tilesets tilesets) {
        this.map = map;
        this.reading = reading;
        this.tilesets = tilesets;
    }

    /** Blank if the object has no template, or one that cannot be read. */
    Blueprint of(Element object) {
        return object.filled("template")
                .map(path -> byPath.computeIfAbsent(path, unused -> find(path, object)))
                .orElse(Blueprint.BLANK);
    }

    private Blueprint find(String path, Element object) {
        reading.budget().templates.spend(1, object.place());
        return orBlank(() -> {
            MapFile file = Documents.resolve(map, object, path);
            return byFileName.computeIfAbsent(file.name(), unused -> orBlank(() -> read(file, object)));
        });
    }

    private Blueprint orBlank(Supplier<Blueprint> step) {
        return reading.problems().attempt(step, Blueprint.BLANK);
    }

    private Blueprint read(MapFile file, Element referrer) {
        Element template = reading.documents().referenced(file, Documents.Kind.TEMPLATE, referrer);
        Element object = template.child("object").orElseThrow(() -> template.fault("the template has no <object>"));
        Blueprint blueprint = Blueprint.BLANK.overriddenBy(object, reading);
        if (Flips.id(blueprint.gid()) == 0) {
            return blueprint;
        }
        Element reference = template.child("tileset")
                .orElseThrow(() -> object.fault("the object has a tile, but the template has no <tileset>"));
        int id = Flips.id(blueprint.gid()) - reference.whole("firstgid", 1, Flips.LARGEST_ID, 1);
        Tileset tileset = tilesets.meantBy(reference, file);
        if (!tileset.catalog().isReadable()) {
            return blueprint.withGid(Flips.withId(blueprint.gid(), tileset.firstGid()));
        }
        if (!tileset.catalog().has(id) || id > Flips.LARGEST_ID - tileset.firstGid()) {
            throw object.fault("the template's tileset has no tile with the id " + Flips.id(blueprint.gid()));
        }
        return blueprint.withGid(Flips.withId(blueprint.gid(), tileset.firstGid() + id));
    }
}
