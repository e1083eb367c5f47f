package patternkeep.lens.trace;

import java.util.List;

/**
 * One step of a trace: just before a line runs, or as a call ends.
 *
 * @param serial grows with time, and is the same in the folded trace and the full one
 * @param callId the id of the running call
 * @param line counts from 1; 0 if the class file has no line numbers
 */
public record TraceStep(
        int serial,
        Kind kind,
        int callId,
        int line,
        List<TracedVariable> fields,
        List<TracedVariable> arguments,
        List<TracedVariable> locals) {

    /** The first line of a call is a {@code CALL}, not a {@code LINE}. */
    public enum Kind {
        CALL,
        LINE,
        RETURN,
        THROW
    }

    /** Whether its call returns or throws here. */
    public boolean endsCall() {
        return kind == Kind.RETURN || kind == Kind.THROW;
    }
}
