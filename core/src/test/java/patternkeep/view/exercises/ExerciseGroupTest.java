package patternkeep.view.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseKind;
import patternkeep.learn.exercises.ExerciseLibrary;

class ExerciseGroupTest {
    private final List<Exercise> all = ExerciseLibrary.builtIn();
    private final List<ExerciseGroup> groups = ExerciseGroup.of(all);

    @Test
    void chooseExercisesAreInOneLastGroupThatNamesNoPattern() {
        ExerciseGroup last = groups.get(groups.size() - 1);

        assertThat(last.exercises())
                .containsExactlyInAnyOrderElementsOf(all.stream()
                        .filter(each -> each.kind() == ExerciseKind.CHOOSE)
                        .toList());
        assertThat(last.style().icon()).doesNotStartWith("pattern-");
    }

    @Test
    void theNextExerciseSkipsPassedOnesAndGoesOnFromTheStart() {
        Exercise first = groups.get(0).exercises().get(0);
        Exercise second = groups.get(0).exercises().get(1);

        assertThat(ExerciseGroup.next(all, first, each -> false)).contains(second);
        assertThat(ExerciseGroup.next(all, second, each -> !each.equals(first))).contains(first);
        assertThat(ExerciseGroup.next(all, first, each -> !each.equals(first))).isEmpty();
    }
}
