package patternkeep.lens.trace;

import java.util.List;
import java.util.Optional;

/**
 * One call in a trace.
 *
 * @param id the same in the folded trace and the whole one
 * @param depth how many of the trace's calls it is under
 * @param caller the receiver of the nearest of those, or else whoever began the happening
 * @param returned empty if it is void, threw, or was still running when the trace was cut
 * @param file its source, from the root of the repository
 * @param lines those that it ran, in order
 * @param caption the words of the happening that it begins; empty for other calls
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

    TracedCall movedUnder(int newDepth, TraceParticipant newCaller) {
        return new TracedCall(
                id, newDepth, newCaller, receiver, method, arguments, returned, thrown, file, lines, plumbing, caption);
    }
}
