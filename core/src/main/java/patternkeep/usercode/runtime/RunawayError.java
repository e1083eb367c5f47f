package patternkeep.usercode.runtime;

import java.util.stream.Stream;

/** Thrown inside a user's code when it has used up its budget. The game gets a {@link UserCodeException} instead. */
public final class RunawayError extends Error {
    private static final long serialVersionUID = 1;

    RunawayError(String reason) {
        super(reason);
    }

    /** Its stack trace begins at the call of the user's method that is running now. */
    static RunawayError atCaller(String reason) {
        RunawayError error = new RunawayError(reason);
        error.setStackTrace(Stream.of(error.getStackTrace())
                .dropWhile(frame -> frame.getClassName().startsWith(RunawayError.class.getPackageName()))
                .skip(1)
                .toArray(StackTraceElement[]::new));
        return error;
    }
}
