package patternkeep.level;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import patternkeep.io.BadInputException;
import patternkeep.io.UserFileReader;
import patternkeep.level.files.MapFile;
import patternkeep.level.files.MapFileBundle;
import patternkeep.level.files.MapFileBundle.Part;
import patternkeep.level.files.MapFileBundleBuilder;
import patternkeep.level.tiled.TiledMap;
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
        Level level = open(builtInFile(Integer.toString(number)));
        List<Part> parts = new ArrayList<>(level.files().parts());
        parts.set(0, new Part(BUILT_IN_PREFIX + number, parts.get(0).bytes()));
        return level.withFiles(
                new MapFileBundle(List.copyOf(parts), level.files().links()));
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
        return open(builtInFile("hall"));
    }

    /** The Arena's level. Its exit cannot be reached. */
    public static Level arena() {
        return open(builtInFile("arena"));
    }

    /** Opens a level that was already played. What names a class that is now missing is left out. */
    public static Level open(MapFileBundle files) {
        return open(files.map(), new MapFileBundleBuilder(name -> {}), true).withFiles(files);
    }

    static Level open(MapFile file) {
        return open(file, new MapFileBundleBuilder(name -> {}));
    }

    static Level open(MapFile file, MapFileBundleBuilder collector) {
        return open(file, collector, false);
    }

    private static Level open(MapFile file, MapFileBundleBuilder collector, boolean ignoreMissingClasses) {
        TiledMap map = TmxMapReader.read(collector.collecting(file));
        MapToLevelConverter converter = new MapToLevelConverter(map, ignoreMissingClasses);
        Level level = converter.convert().orElseThrow(() -> mostUsefulError(converter.errors(), map));
        return level.withFiles(collector.bundle());
    }

    private static MapFile builtInFile(String name) {
        return MapFile.onClasspath("assets/levels/" + name + ".tmx");
    }

    /** Throws {@link BadInputException} only if the map cannot be read at all. */
    public static MapCheckResult check(String nameOrFile) {
        TiledMap map = TmxMapReader.read(locate(nameOrFile));
        MapToLevelConverter converter = new MapToLevelConverter(map, false);
        converter.convert();
        return new MapCheckResult(map, converter.errors());
    }

    private static MapFile locate(String nameOrFile) {
        if (BUILT_IN_NAMES.contains(nameOrFile)) {
            return builtInFile(nameOrFile);
        }
        if (isNumber(nameOrFile)) {
            throw BadInputException.inFile(
                    nameOrFile, "no such level; the built-in levels are: " + String.join(", ", BUILT_IN_NAMES));
        }
        return MapFile.onDisk(UserFileReader.pathOf(nameOrFile));
    }

    /** Prefers an error on a specific line. A misspelt exit also causes "no exit", which helps less. */
    private static BadInputException mostUsefulError(List<BadInputException> errors, TiledMap map) {
        return errors.stream()
                .filter(error -> !error.position().equals(map.position()))
                .findFirst()
                .orElse(errors.get(0));
    }
}
