package patternkeep.script.runtime;

import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/** What the two failures that are a user's own have in common. Any other exception is a bug in the game. */
public record ScriptFailure(FilePosition position, String reason, boolean isFailedExpectation) {
    public static Optional<ScriptFailure> of(RuntimeException failure) {
        if (failure instanceof BadInputException bad) {
            return Optional.of(new ScriptFailure(bad.position(), bad.reason(), false));
        }
        if (failure instanceof ExpectationFailedException failed) {
            return Optional.of(new ScriptFailure(failed.position(), failed.reason(), true));
        }
        return Optional.empty();
    }

    RuntimeException toExceptionWithSuffix(String suffix) {
        return isFailedExpectation
                ? new ExpectationFailedException(position, reason + suffix)
                : new BadInputException(position, reason + suffix);
    }
}
