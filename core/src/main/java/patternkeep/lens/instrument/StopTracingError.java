package patternkeep.lens.instrument;

/** Thrown by a listener to end a run. It is an error so that no handler in the rules mistakes it for its own. */
public final class StopTracingError extends Error {
    private static final long serialVersionUID = 1;

    public StopTracingError() {
        super("the listener has heard enough", null, false, false);
    }
}
