package patternkeep.learn.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltInExercisesTest {
    static Stream<String> ids() {
        return ExerciseLibrary.builtIn().stream()
                .map(Exercise::id)
                .filter(id -> id.matches(System.getProperty("exercise", ".*")));
    }

    @ParameterizedTest
    @MethodSource("ids")
    void checksTellRightFromWrong(String id) {
        Exercise exercise = ExerciseLibrary.find(id, java.nio.file.Path.of("none"));
        assertThat(ExerciseVerifier.verify(exercise, new InProcessJudge())).isEmpty();
    }
}
