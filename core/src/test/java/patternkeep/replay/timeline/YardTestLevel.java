package patternkeep.replay.timeline;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;

/** A small level on disk, with two checkpoints, a pit, enemies and a file of every kind that a map can refer to. */
public final class YardTestLevel {
    private static final List<String> FILES = List.of("yard.tmx", "parts/stone.tsx", "parts/gem.tx", "parts/stone.png");

    private YardTestLevel() {}

    public static Level level() {
        return LevelLoader.open(folder().resolve("yard.tmx").toString());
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
            return Path.of(YardTestLevel.class.getResource("/recordings/yard").toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
