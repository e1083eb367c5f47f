package patternkeep.lens.trace;

import java.util.List;

/**
 * A place where a cursor can stand: before a line runs, or as a call ends.
 *
 * @param serial rises with time, and is the same in the folded trace and the whole one
 * @param callId the id of the call that is running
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

    /** A call's first line is its {@code CALL}. */
    public enum Kind {
        CALL,
        LINE,
        RETURN,
        THROW
    }
}
