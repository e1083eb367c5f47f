package patternkeep.view.exercises.panes;

import com.badlogic.gdx.graphics.Color;
import java.util.List;
import java.util.Optional;
import patternkeep.io.FilePosition;
import patternkeep.learn.exercises.CheckResult;
import patternkeep.learn.exercises.ExerciseScene;
import patternkeep.usercode.CodeProblem;
import patternkeep.view.art.Colours;

/** What one row of the checks pane shows: a check, or a problem in the code. */
record CheckRow(
        Mark mark,
        String title,
        String message,
        Optional<FilePosition> position,
        List<String> printed,
        Optional<CheckResult> failedCheck) {
    /** Each verdict has its own shape, so it does not depend on colour. */
    enum Mark {
        NOT_RUN,
        PASSED,
        FAILED;

        String symbol() {
            return switch (this) {
                case NOT_RUN -> "○";
                case PASSED -> "✓";
                case FAILED -> "✗";
            };
        }

        Color colour() {
            return switch (this) {
                case NOT_RUN -> Colours.STONE;
                case PASSED -> Colours.MOSS;
                case FAILED -> Colours.BLOOD;
            };
        }
    }

    static CheckRow notRun(String name) {
        return new CheckRow(Mark.NOT_RUN, name, "", Optional.empty(), List.of(), Optional.empty());
    }

    static CheckRow of(CheckResult check) {
        return check.passed()
                ? new CheckRow(Mark.PASSED, check.name(), "", Optional.empty(), check.printed(), Optional.empty())
                : new CheckRow(
                        Mark.FAILED,
                        check.name(),
                        check.message(),
                        check.position(),
                        check.printed(),
                        Optional.of(check).filter(CheckRow::hasRun));
    }

    /** A check that does not compile against the learner's classes has no calls to step through. */
    private static boolean hasRun(CheckResult check) {
        return check.name().equals(ExerciseScene.CHECK_NAME)
                || !check.equals(CheckResult.notRun(check.name(), check.message()));
    }

    /** {@code place} is empty if the problem is not in one of the open files. */
    static CheckRow of(CodeProblem problem, Optional<String> place) {
        return new CheckRow(
                Mark.FAILED,
                place.orElse(problem.position().toString()),
                problem.message(),
                Optional.of(problem.position()),
                List.of(),
                Optional.empty());
    }
}
