package patternkeep.script.runtime;

import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/** A failure that the script caused: bad input or a false expectation. Any other exception is a bug in the game. */
public record ScriptFailure(FilePosition position, String reason, boolean isFailedExpectation) {
    public static Optional<ScriptFailure> of(RuntimeException failure) {
        if (failure instanceof BadInputException badInput) {
            return Optional.of(new ScriptFailure(badInput.position(), badInput.reason(), false));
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
