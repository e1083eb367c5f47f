package patternkeep.tools.timeline;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Levels;

/** A small level on disk, with two checkpoints, a pit, enemies and a file of every kind that a map can refer to. */
public final class Courtyard {
    private static final List<String> FILES = List.of("yard.tmx", "parts/stone.tsx", "parts/gem.tx", "parts/stone.png");

    private Courtyard() {}

    public static Level level() {
        return Levels.open(folder().resolve("yard.tmx").toString());
    }

    /** Returns the map's path. */
    public static Path copyTo(Path target) throws IOException {
        Files.createDirectories(target.resolve("parts"));
        for (String file : FILES) {
            Files.copy(folder().resolve(file), target.resolve(file));
        }
        return target.resolve("yard.tmx");
    }

    private static Path folder() {
        try {
            return Path.of(Courtyard.class.getResource("/recordings/yard").toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
