package patternkeep.level;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.UserFileReader;
import patternkeep.level.files.MapFile;
import patternkeep.level.files.MapFileBundle;
import patternkeep.level.files.MapFileCollector;
import patternkeep.level.tiled.tmx.TmxMapReader;

/** Opens a built-in level by its number, or a Tiled map by its path. */
public final class LevelLoader {
    /** The built-in levels are numbered from 1 to this. */
    public static final int BUILT_IN_COUNT = 7;

    private static final List<String> BUILT_IN_NAMES =
            IntStream.rangeClosed(1, BUILT_IN_COUNT).mapToObj(Integer::toString).toList();
    /** Marks a built-in map in its bundle, and so in saves. No file name can match it, because of the slash. */
    private static final String BUILT_IN_PREFIX = "built-in/";

    private LevelLoader() {}

    /** Throws one of the errors that {@link #check} finds, if there are any. */
    public static Level open(String nameOrFile) {
        return BUILT_IN_NAMES.contains(nameOrFile) ? builtIn(Integer.parseInt(nameOrFile)) : open(locate(nameOrFile));
    }

    public static Level builtIn(int number) {
        Level level = open(MapFile.onClasspath(resourceOf(number)));
        List<MapFileBundle.Part> parts = new ArrayList<>(level.files().parts());
        parts.set(
                0, new MapFileBundle.Part(BUILT_IN_PREFIX + number, parts.get(0).bytes()));
        return withFiles(
                level, new MapFileBundle(List.copyOf(parts), level.files().links()));
    }

    /** Empty for a player's own map, even one that is a copy of a built-in level. */
    public static Optional<Integer> builtInNumberOf(Level level) {
        String name =
                level.files().isEmpty() ? "" : level.files().parts().get(0).name();
        return BUILT_IN_NAMES.stream()
                .filter(number -> name.equals(BUILT_IN_PREFIX + number))
                .map(Integer::valueOf)
                .findFirst();
    }

    /** Whether the name is a level number and not a file. The level does not have to exist. */
    public static boolean isNumber(String nameOrFile) {
        return nameOrFile.matches("[0-9]+");
    }

    /** The room in which the lessons' scenes are played. */
    public static Level lessonHall() {
        return open(MapFile.onClasspath("assets/levels/hall.tmx"));
    }

    /** The Arena's level. Its exit cannot be reached. */
    public static Level arena() {
        return open(MapFile.onClasspath("assets/levels/arena.tmx"));
    }

    /** Opens the level that is stored in a recording. */
    public static Level open(MapFileBundle files) {
        return withFiles(open(files.map()), files);
    }

    static Level open(MapFile map) {
        MapFileCollector collector = new MapFileCollector();
        MapToLevelConverter converter = new MapToLevelConverter(TmxMapReader.read(collector.collecting(map)));
        Level level = converter.level().orElseThrow(() -> mostUsefulError(converter.checkResult()));
        return withFiles(level, collector.bundle());
    }

    private static Level withFiles(Level level, MapFileBundle files) {
        return new Level(level.title(), level.plan(), level.scenery(), files);
    }

    private static String resourceOf(int number) {
        return "assets/levels/" + number + ".tmx";
    }

    /** Throws {@link BadInputException} only if the map cannot be read at all. */
    public static MapCheckResult check(String nameOrFile) {
        return new MapToLevelConverter(TmxMapReader.read(locate(nameOrFile))).checkResult();
    }

    private static MapFile locate(String nameOrFile) {
        if (BUILT_IN_NAMES.contains(nameOrFile)) {
            return MapFile.onClasspath(resourceOf(Integer.parseInt(nameOrFile)));
        }
        if (isNumber(nameOrFile)) {
            throw new BadInputException(
                    FilePosition.startOf(nameOrFile),
                    "no such level; the built-in levels are: " + String.join(", ", BUILT_IN_NAMES));
        }
        return MapFile.onDisk(UserFileReader.pathOf(nameOrFile));
    }

    /** Prefers an error on a specific line. A misspelt exit also causes "no exit", which helps less. */
    private static BadInputException mostUsefulError(MapCheckResult result) {
        return result.errors().stream()
                .filter(error -> !error.position().equals(result.map().position()))
                .findFirst()
                .orElse(result.errors().get(0));
    }
}
