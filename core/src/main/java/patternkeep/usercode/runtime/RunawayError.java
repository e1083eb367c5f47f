package patternkeep.usercode.runtime;

/** Thrown inside a user's code when it has used up its budget. The game gets a {@link UserCodeException} instead. */
public final class RunawayError extends Error {
    private static final long serialVersionUID = 1;

    RunawayError(String reason) {
        super(reason);
    }
}
