package patternkeep.lens.trace;

import java.util.List;
import java.util.Optional;

/**
 * One call in a trace.
 *
 * @param id the same in the folded trace and the full one
 * @param depth how many of the trace's calls enclose it
 * @param caller the receiver of the nearest enclosing call, or else whoever started the event
 * @param returned empty if it is void, threw, or was still running when the trace was cut
 * @param file its source file, from the root of the repository
 * @param lines the lines that it ran, in order
 * @param plumbing whether a folded trace hides it
 * @param caption the description of the event that it begins; empty for other calls
 */
public record TracedCall(
        int id,
        int depth,
        TraceParticipant caller,
        TraceParticipant receiver,
        String method,
        List<String> arguments,
        Optional<String> returned,
        Optional<String> thrown,
        String file,
        List<Integer> lines,
        boolean plumbing,
        String caption) {

    /** Such as {@code absorb(30)}. */
    public String text() {
        return method + "(" + String.join(", ", arguments) + ")";
    }

    TracedCall ended(List<Integer> allLines, Optional<String> result, Optional<String> fault) {
        return new TracedCall(
                id, depth, caller, receiver, method, arguments, result, fault, file, allLines, plumbing, caption);
    }

    TracedCall movedUnder(int newDepth, TraceParticipant newCaller) {
        return new TracedCall(
                id, newDepth, newCaller, receiver, method, arguments, returned, thrown, file, lines, plumbing, caption);
    }
}
