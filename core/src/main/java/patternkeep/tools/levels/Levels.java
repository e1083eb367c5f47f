package patternkeep.tools.levels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.UserFile;
import patternkeep.tools.tiled.MapBundle;
import patternkeep.tools.tiled.MapCollector;
import patternkeep.tools.tiled.MapFile;
import patternkeep.tools.tiled.TmxReader;

/** Opens a built-in level by its number, or a Tiled map by its path. */
public final class Levels {
    /** Of the built-in levels, which are numbered from 1. */
    public static final int COUNT = 7;

    private static final List<String> BUILT_IN =
            IntStream.rangeClosed(1, COUNT).mapToObj(Integer::toString).toList();
    /** Goes before a built-in map's name in its bundle, and so into its saves. A file's own name has no slash. */
    private static final String MARK = "built-in/";

    private Levels() {}

    /** Throws the first of the faults that {@link #inspect} finds. */
    public static Level open(String nameOrFile) {
        return BUILT_IN.contains(nameOrFile) ? builtIn(Integer.parseInt(nameOrFile)) : open(locate(nameOrFile));
    }

    public static Level builtIn(int number) {
        Level level = open(MapFile.bundled(resourceOf(number)));
        List<MapBundle.Part> parts = new ArrayList<>(level.files().parts());
        parts.set(0, new MapBundle.Part(MARK + number, parts.get(0).bytes()));
        return withFiles(level, new MapBundle(List.copyOf(parts), level.files().links()));
    }

    /** Empty for a player's own map, even one that is a copy of a built-in level. */
    public static Optional<Integer> numberOf(Level level) {
        String name =
                level.files().isEmpty() ? "" : level.files().parts().get(0).name();
        return BUILT_IN.stream()
                .filter(number -> name.equals(MARK + number))
                .map(Integer::valueOf)
                .findFirst();
    }

    /** Whether it names a built-in level, or one that there is not, as opposed to a file. */
    public static boolean isNumber(String nameOrFile) {
        return nameOrFile.matches("[0-9]+");
    }

    /** The room that the lessons' scenes play in. */
    public static Level hall() {
        return open(MapFile.bundled("assets/levels/hall.tmx"));
    }

    /** The Arena's field. Its exit is walled in. */
    public static Level arena() {
        return open(MapFile.bundled("assets/levels/arena.tmx"));
    }

    /** Opens the level that a recording carries. */
    public static Level open(MapBundle files) {
        return withFiles(open(files.map()), files);
    }

    static Level open(MapFile map) {
        MapCollector collector = new MapCollector();
        LevelReader reader = new LevelReader(TmxReader.read(collector.watch(map)));
        Level level = reader.level().orElseThrow(() -> firstCause(reader.inspection()));
        return withFiles(level, collector.bundle());
    }

    private static Level withFiles(Level level, MapBundle files) {
        return new Level(level.title(), level.plan(), level.scenery(), files);
    }

    private static String resourceOf(int number) {
        return "assets/levels/" + number + ".tmx";
    }

    /** Throws {@link BadInput} only if the map cannot be read at all. */
    public static Inspection inspect(String nameOrFile) {
        return new LevelReader(TmxReader.read(locate(nameOrFile))).inspection();
    }

    private static MapFile locate(String nameOrFile) {
        if (BUILT_IN.contains(nameOrFile)) {
            return MapFile.bundled(resourceOf(Integer.parseInt(nameOrFile)));
        }
        if (isNumber(nameOrFile)) {
            throw new BadInput(
                    Place.startOf(nameOrFile),
                    "no such level; the built-in levels are: " + String.join(", ", BUILT_IN));
        }
        return MapFile.onDisk(UserFile.pathOf(nameOrFile));
    }

    /** A misspelt exit is also a missing one, and the spelling is what to mend. */
    private static BadInput firstCause(Inspection inspection) {
        return inspection.faults().stream()
                .filter(fault -> !fault.place().equals(inspection.map().place()))
                .findFirst()
                .orElse(inspection.faults().get(0));
    }
}
