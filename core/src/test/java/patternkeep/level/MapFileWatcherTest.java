package patternkeep.level;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.replay.timeline.YardTestLevel;

class MapFileWatcherTest {
    private final Path file;
    private final String text;
    private final MapFileWatcher watcher;

    MapFileWatcherTest(@TempDir Path folder) throws IOException {
        file = YardTestLevel.copyTo(folder);
        text = Files.readString(file);
        watcher = new MapFileWatcher(file);
        watcher.read();
    }

    private Optional<MapFileWatcher.ReloadResult> resultAfterQuietPolls() {
        IntStream.range(0, 5).forEach(poll -> watcher.poll());
        return watcher.takeResult();
    }

    private String titleAfterQuietPolls() {
        return ((MapFileWatcher.ReloadResult.Loaded) resultAfterQuietPolls().orElseThrow())
                .level()
                .title();
    }

    @Test
    void aSaveInSeveralWritesIsOneReloadAndNoError() throws IOException {
        assertThat(resultAfterQuietPolls()).isEmpty();
        Files.delete(file);
        watcher.poll();
        Files.writeString(file, text.substring(0, 100));
        watcher.poll();
        watcher.poll();
        assertThat(watcher.takeResult()).isEmpty();
        Path temporary = Files.writeString(file.resolveSibling("saving"), text.replace("The Yard", "The Lawn"));
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);

        assertThat(titleAfterQuietPolls()).isEqualTo("The Lawn");
        assertThat(resultAfterQuietPolls()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"parts/stone.tsx", "parts/gem.tx", "parts/stone.png"})
    void whatTheMapUsesIsWatchedToo(String part) throws IOException {
        Files.writeString(file.resolveSibling(part), "\n", StandardOpenOption.APPEND);

        assertThat(titleAfterQuietPolls()).isEqualTo("The Yard");
    }

    @Test
    void anErrorIsReportedOnceAndGoesWhenTheMissingFileAppears() throws IOException {
        Files.writeString(file, text.replace("stone.tsx", "marble.tsx"));
        assertThat(((MapFileWatcher.ReloadResult.Failed) resultAfterQuietPolls().orElseThrow()).message())
                .containsPattern("yard.tmx:\\d+:\\d+: .*marble.tsx");
        assertThat(resultAfterQuietPolls()).isEmpty();

        Files.copy(file.resolveSibling("parts/stone.tsx"), file.resolveSibling("parts/marble.tsx"));
        assertThat(titleAfterQuietPolls()).isEqualTo("The Yard");
    }
}
