package patternkeep.tools.levels;

import java.util.List;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.UserFile;
import patternkeep.tools.tiled.MapBundle;
import patternkeep.tools.tiled.MapCollector;
import patternkeep.tools.tiled.MapFile;
import patternkeep.tools.tiled.TmxReader;

/** Opens a built-in level by its number, or a Tiled map by its path. */
public final class Levels {
    private static final List<String> BUILT_IN = List.of("1");

    private Levels() {}

    /** Throws the first of the faults that {@link #inspect} finds. */
    public static Level open(String nameOrFile) {
        return open(locate(nameOrFile));
    }

    /** The room that the lessons' scenes play in. */
    public static Level hall() {
        return open(MapFile.bundled("assets/levels/hall.tmx"));
    }

    /** Opens the level that a recording carries. */
    public static Level open(MapBundle files) {
        return open(files.map());
    }

    private static Level open(MapFile map) {
        MapCollector collector = new MapCollector();
        LevelReader reader = new LevelReader(TmxReader.read(collector.watch(map)));
        Level level =
                reader.level().orElseThrow(() -> reader.inspection().faults().get(0));
        return new Level(level.title(), level.plan(), level.scenery(), collector.bundle());
    }

    /** Throws {@link BadInput} only if the map cannot be read at all. */
    public static Inspection inspect(String nameOrFile) {
        return new LevelReader(TmxReader.read(locate(nameOrFile))).inspection();
    }

    private static MapFile locate(String nameOrFile) {
        if (BUILT_IN.contains(nameOrFile)) {
            return MapFile.bundled("assets/levels/" + nameOrFile + ".tmx");
        }
        if (nameOrFile.matches("[0-9]+")) {
            throw new BadInput(
                    Place.startOf(nameOrFile),
                    "no such level; the built-in levels are: " + String.join(", ", BUILT_IN));
        }
        return MapFile.onDisk(UserFile.pathOf(nameOrFile));
    }
}
