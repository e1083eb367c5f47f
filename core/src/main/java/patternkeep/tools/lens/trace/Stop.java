package patternkeep.tools.lens.trace;

import java.util.List;

/**
 * A place where a cursor can stand: before a line runs, or as a call ends.
 *
 * @param serial rises with time, and is the same in the folded trace and the whole one
 * @param call the id of the call that is running
 * @param line counts from 1; 0 if the class file has no line numbers
 */
public record Stop(
        int serial,
        Sort sort,
        int call,
        int line,
        List<Variable> fields,
        List<Variable> arguments,
        List<Variable> locals) {

    /** A call's first line is its {@code CALL}. */
    public enum Sort {
        CALL,
        LINE,
        RETURN,
        THROW
    }
}
