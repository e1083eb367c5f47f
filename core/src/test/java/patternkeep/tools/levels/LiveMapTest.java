package patternkeep.tools.levels;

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
import patternkeep.tools.timeline.Courtyard;

class LiveMapTest {
    private final Path file;
    private final String text;
    private final LiveMap map;

    LiveMapTest(@TempDir Path folder) throws IOException {
        file = Courtyard.copyTo(folder);
        text = Files.readString(file);
        map = new LiveMap(file);
        map.read();
    }

    private Optional<LiveMap.News> afterRest() {
        IntStream.range(0, 5).forEach(look -> map.look());
        return map.take();
    }

    private String titleAfterRest() {
        return ((LiveMap.News.Sound) afterRest().orElseThrow()).level().title();
    }

    @Test
    void aSaveInSeveralWritesIsOneReloadAndNoFault() throws IOException {
        assertThat(afterRest()).isEmpty();
        Files.delete(file);
        map.look();
        Files.writeString(file, text.substring(0, 100));
        map.look();
        map.look();
        assertThat(map.take()).isEmpty();
        Path temporary = Files.writeString(file.resolveSibling("saving"), text.replace("The Yard", "The Lawn"));
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);

        assertThat(titleAfterRest()).isEqualTo("The Lawn");
        assertThat(afterRest()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"parts/stone.tsx", "parts/gem.tx", "parts/stone.png"})
    void whatTheMapUsesIsWatchedToo(String part) throws IOException {
        Files.writeString(file.resolveSibling(part), "\n", StandardOpenOption.APPEND);

        assertThat(titleAfterRest()).isEqualTo("The Yard");
    }

    @Test
    void aFaultIsToldOnceAndMendedByTheFileThatWasMissing() throws IOException {
        Files.writeString(file, text.replace("stone.tsx", "marble.tsx"));
        assertThat(((LiveMap.News.Faulty) afterRest().orElseThrow()).message())
                .containsPattern("yard.tmx:\\d+:\\d+: .*marble.tsx");
        assertThat(afterRest()).isEmpty();

        Files.copy(file.resolveSibling("parts/stone.tsx"), file.resolveSibling("parts/marble.tsx"));
        assertThat(titleAfterRest()).isEqualTo("The Yard");
    }
}
