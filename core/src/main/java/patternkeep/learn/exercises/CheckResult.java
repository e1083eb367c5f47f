package patternkeep.learn.exercises;

import java.util.List;
import java.util.Optional;
import patternkeep.io.FilePosition;

/**
 * The verdict of one check.
 *
 * @param message empty if it passed
 * @param position the learner's line, if it threw an exception or ran away
 * @param printed what the learner's code printed in the run that failed, or else in the first run
 * @param seed the seed of that run
 */
public record CheckResult(
        String name, boolean passed, String message, Optional<FilePosition> position, List<String> printed, long seed) {

    /** For a check that could not be run at all. */
    public static CheckResult notRun(String name, String message) {
        return new CheckResult(name, false, message, Optional.empty(), List.of(), 0);
    }
}
