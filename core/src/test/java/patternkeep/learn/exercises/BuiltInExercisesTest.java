package patternkeep.learn.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.rules.DesignPattern;

/** What the exercises must be as a set. A test of the built jar runs {@code exercises --verify} on each one. */
class BuiltInExercisesTest {
    private final List<Exercise> all = ExerciseLibrary.builtIn();

    @Test
    void everyPatternIsWrittenAndRefactored() {
        for (ExerciseKind kind : List.of(ExerciseKind.WRITE, ExerciseKind.REFACTOR)) {
            assertThat(all)
                    .filteredOn(exercise -> exercise.kind() == kind)
                    .extracting(Exercise::pattern)
                    .contains(DesignPattern.values());
        }
    }

    @Test
    void everyWriteExerciseHasAScene() {
        assertThat(all)
                .filteredOn(exercise -> exercise.kind() == ExerciseKind.WRITE)
                .allMatch(exercise -> exercise.scene().isPresent());
    }

    @Test
    void everyExerciseHasHintsAndRemarksAndIsShort() {
        assertThat(all).allSatisfy(exercise -> {
            assertThat(exercise.hints()).isNotEmpty();
            assertThat(exercise.remarks()).isNotBlank();
            assertThat(exercise.minutes()).isBetween(5, 20);
        });
    }

    @Test
    void aChooseExerciseNamesNoPatternBeforeItIsPassed() {
        assertThat(all)
                .filteredOn(exercise -> exercise.kind() == ExerciseKind.CHOOSE)
                .hasSizeGreaterThanOrEqualTo(4)
                .allSatisfy(exercise -> {
                    String shown = exercise.title() + exercise.statement() + exercise.hints() + exercise.checkNames();
                    for (DesignPattern pattern : DesignPattern.values()) {
                        assertThat(shown)
                                .doesNotContainPattern("(?i)\\b" + pattern.id().replace('-', ' ') + "\\b");
                    }
                });
    }

    /** A hand-in is matched to exercises by these names. */
    @Test
    void noTwoExercisesAskForTheSameClass() {
        assertThat(all).flatMap(Exercise::classes).doesNotHaveDuplicates();
    }

    @Test
    void theReadmeCountsThem() throws Exception {
        assertThat(Files.readString(Path.of("../README.md"))).contains(all.size() + " [exercises]");
    }
}
