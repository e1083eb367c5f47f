package patternkeep.lens.trace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recorded calls, in the order in which they began. It holds no live object of the game. */
public final class CallTrace {
    private final Map<Integer, TracedCall> byId = new HashMap<>();
    private final List<TracedCall> calls;
    private final List<TraceStep> steps;
    private final List<SequenceDiagramArrow> arrows;
    private final Optional<String> cutReason;

    CallTrace(List<TracedCall> calls, List<TraceStep> steps, Optional<String> cutReason) {
        this.calls = List.copyOf(calls);
        this.steps = List.copyOf(steps);
        this.cutReason = cutReason;
        calls.forEach(call -> byId.put(call.id(), call));
        this.arrows = IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).kind() != TraceStep.Kind.LINE)
                .mapToObj(i -> new SequenceDiagramArrow(steps.get(i).kind(), callAt(steps.get(i)), i))
                .toList();
    }

    public List<TracedCall> calls() {
        return calls;
    }

    public List<TraceStep> steps() {
        return steps;
    }

    public List<SequenceDiagramArrow> arrows() {
        return arrows;
    }

    public TracedCall callAt(TraceStep step) {
        return Objects.requireNonNull(byId.get(step.callId()), "the step is from another trace");
    }

    /** From left to right: in the order in which they first take part. */
    public List<TraceParticipant> participants() {
        return calls.stream()
                .flatMap(call -> Stream.of(call.caller(), call.receiver()))
                .distinct()
                .toList();
    }

    /** A sentence that names the limit, if one was reached. */
    public Optional<String> cutReason() {
        return cutReason;
    }

    /** The trace without its plumbing: getters, helpers and other details. */
    public CallTrace folded() {
        return filter(call -> !call.plumbing());
    }

    /** The calls inside a dropped call move up to its caller. */
    public CallTrace filter(Predicate<TracedCall> wanted) {
        record Kept(int oldDepth, TraceParticipant receiver) {}
        Deque<Kept> above = new ArrayDeque<>();
        Map<Integer, TracedCall> kept = new LinkedHashMap<>();
        TracedCall root = null;
        for (TracedCall call : calls) {
            root = root == null || call.depth() == 0 ? call : root;
            while (!above.isEmpty() && above.element().oldDepth() >= call.depth()) {
                above.pop();
            }
            if (wanted.test(call)) {
                TraceParticipant caller =
                        above.isEmpty() ? root.caller() : above.element().receiver();
                kept.put(call.id(), call.movedUnder(above.size(), caller));
                above.push(new Kept(call.depth(), call.receiver()));
            }
        }
        List<TraceStep> left =
                steps.stream().filter(step -> kept.containsKey(step.callId())).toList();
        return new CallTrace(List.copyOf(kept.values()), left, cutReason);
    }

    /** The index of the first arrow that differs in the other trace, or that only one trace has. */
    public OptionalInt firstDifference(CallTrace other) {
        int shared = Math.min(arrows.size(), other.arrows.size());
        return IntStream.range(0, Math.max(arrows.size(), other.arrows.size()))
                .filter(i -> i >= shared || !comparisonKey(arrows.get(i)).equals(comparisonKey(other.arrows.get(i))))
                .findFirst();
    }

    private static List<Object> comparisonKey(SequenceDiagramArrow arrow) {
        return List.of(arrow.kind(), arrow.call().receiver().label(), arrow.text());
    }
}
