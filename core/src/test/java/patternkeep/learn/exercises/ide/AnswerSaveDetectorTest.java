package patternkeep.learn.exercises.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.learn.exercises.ExerciseLibrary;

class AnswerSaveDetectorTest {
    private static final int A_FEW = 5;
    private static final int A_LONG_TIME = 3 * AnswerSaveDetector.POLLS_BETWEEN_READS;
    private static final String FIRST = "class CapShield { int a; }";
    private static final String SECOND = "class CapShield { long b; }";

    @TempDir
    Path folder;

    private Path file;
    private AnswerSaveDetector detector;

    @BeforeEach
    void reportTheFirstVersion() throws IOException {
        file = Files.writeString(folder.resolve("CapShield.java"), FIRST);
        detector = new AnswerSaveDetector(ExerciseLibrary.find("cap-shield", folder), List.of(folder, file));
        assertThat(poll(A_FEW)).containsExactly(FIRST);
    }

    /** The text of each answer that is reported, or its problem. */
    private List<String> poll(int times) {
        return Stream.generate(detector::poll)
                .limit(times)
                .flatMap(answer -> answer.stream())
                .map(answer -> answer.files().isEmpty()
                        ? answer.problems().get(0).message()
                        : answer.files().get(0).text())
                .toList();
    }

    @Test
    void aSaveByRenameIsReportedOnce() throws IOException {
        Files.move(file, folder.resolve("CapShield.java~"));
        assertThat(poll(A_FEW)).isEmpty();
        Files.move(Files.writeString(folder.resolve("new.tmp"), SECOND), file);

        assertThat(poll(A_LONG_TIME)).containsExactly(SECOND);
    }

    @Test
    void aSaveThatFirstEmptiesTheFileIsReportedOnce() throws IOException {
        Files.writeString(file, "");
        assertThat(poll(A_FEW)).isEmpty();
        Files.writeString(file, SECOND);

        assertThat(poll(A_FEW)).containsExactly(SECOND);
    }

    @Test
    void savingTheSameTextCountsButSavingAnotherExerciseDoesNot() throws IOException {
        Files.writeString(folder.resolve("Other.java"), "class Other {}");
        assertThat(poll(A_LONG_TIME)).isEmpty();
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));

        assertThat(poll(A_FEW)).containsExactly(FIRST);
    }

    @Test
    void anEditThatKeepsTheTimeAndTheSizeIsFound() throws IOException {
        FileTime time = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(Files.writeString(file, FIRST.replace("a;", "z;")), time);

        assertThat(poll(A_LONG_TIME)).containsExactly("class CapShield { int z; }");
    }

    @Test
    void aFileThatStaysAwayIsReportedOnce() throws IOException {
        Files.delete(file);

        assertThat(poll(A_LONG_TIME)).hasSize(1).doesNotContain(FIRST);
    }
}
