package patternkeep.learn.exercises.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.learn.exercises.workspace.ExerciseProgress.Entry;

class ExerciseProgressTest {
    private static final String VERSION_1 = """
            version = 1

            [exercise."cap-shield"]
            passed = true
            attempts = 2
            hints = 1
            """;

    private final List<String> notices = new ArrayList<>();
    private final Path home;
    private final Path file;

    ExerciseProgressTest(@TempDir Path home) {
        this.home = home;
        this.file = home.resolve("exercises.toml");
    }

    private ExerciseProgress start() {
        return new ExerciseProgress(home, notices::add);
    }

    @Test
    void attemptsCountUntilTheFirstPassAndAPassIsNeverLost() {
        start().recordAttempt("cap-shield", false);
        start().recordHints("cap-shield", 1);
        start().recordAttempt("cap-shield", true);
        start().recordAttempt("cap-shield", false);

        assertThat(file).hasContent(VERSION_1);
        assertThat(notices).isEmpty();
    }

    @Test
    void versionOneIsReadInUtf16WithCrlfAndAnyCase() throws IOException {
        Files.writeString(file, VERSION_1.replace("\n", "\r\n").replace("cap", "CAP"), StandardCharsets.UTF_16);

        assertThat(start().of("cap-shield")).isEqualTo(new Entry(true, 2, 1));
        assertThat(start().of("rage")).isEqualTo(new Entry(false, 0, 0));
    }

    @Test
    void twoRunningGamesKeepEachOthersProgress() {
        ExerciseProgress first = start();
        ExerciseProgress second = start();
        first.recordAttempt("rage", false);
        second.recordAttempt("rage", true);
        first.recordHints("rage", 2);

        assertThat(start().of("rage")).isEqualTo(new Entry(true, 2, 2));
    }

    @Test
    void aDamagedFileIsKeptAndItsGoodEntriesStillCount() throws IOException {
        String damaged = VERSION_1.replace("hints = 1", "hints = -1");
        Files.writeString(file, damaged);
        start().recordAttempt("rage", false);

        assertThat(notices.get(0)).contains("exercises.toml:6:1");
        assertThat(home.resolve("exercises.toml.kept-1")).hasContent(damaged);
        assertThat(start().of("cap-shield").passed()).isTrue();
    }

    @Test
    void aNewerFileIsNeverChanged() throws IOException {
        Files.writeString(file, "version = 2\n");
        start().recordAttempt("rage", true);

        assertThat(file).hasContent("version = 2\n");
    }
}
