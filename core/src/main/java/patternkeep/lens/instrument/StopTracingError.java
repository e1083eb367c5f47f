package patternkeep.lens.instrument;

import patternkeep.usercode.runtime.PassesThroughUserCode;

/** Thrown by a listener to end a run. It is an {@code Error}, so that no catch clause in the rules stops it. */
public final class StopTracingError extends Error implements PassesThroughUserCode {
    private static final long serialVersionUID = 1;

    public StopTracingError() {
        super("the listener has heard enough", null, false, false);
    }
}
