package patternkeep.tools.lens.trace;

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

/** Recorded calls, in the order in which they began. It holds no object of the game. */
public final class Trace {
    private final Map<Integer, Call> byId = new HashMap<>();
    private final List<Call> calls;
    private final List<Stop> stops;
    private final List<Arrow> arrows;
    private final Optional<String> cut;

    Trace(List<Call> calls, List<Stop> stops, Optional<String> cut) {
        this.calls = List.copyOf(calls);
        this.stops = List.copyOf(stops);
        this.cut = cut;
        calls.forEach(call -> byId.put(call.id(), call));
        this.arrows = IntStream.range(0, stops.size())
                .filter(i -> stops.get(i).sort() != Stop.Sort.LINE)
                .mapToObj(i -> new Arrow(stops.get(i).sort(), callAt(stops.get(i)), i))
                .toList();
    }

    public List<Call> calls() {
        return calls;
    }

    public List<Stop> stops() {
        return stops;
    }

    public List<Arrow> arrows() {
        return arrows;
    }

    public Call callAt(Stop stop) {
        return Objects.requireNonNull(byId.get(stop.call()), "the stop is from another trace");
    }

    /** From left to right: in the order in which they first take part. */
    public List<Participant> participants() {
        return calls.stream()
                .flatMap(call -> Stream.of(call.caller(), call.receiver()))
                .distinct()
                .toList();
    }

    /** A sentence that names the limit, if one was reached. */
    public Optional<String> cut() {
        return cut;
    }

    /** Without its plumbing. */
    public Trace folded() {
        return keeping(call -> !call.plumbing());
    }

    /** What a dropped call did appears to be done by its caller. */
    public Trace keeping(Predicate<Call> wanted) {
        record Kept(int oldDepth, Participant receiver) {}
        Deque<Kept> above = new ArrayDeque<>();
        Map<Integer, Call> kept = new LinkedHashMap<>();
        Call root = null;
        for (Call call : calls) {
            root = root == null || call.depth() == 0 ? call : root;
            while (!above.isEmpty() && above.element().oldDepth() >= call.depth()) {
                above.pop();
            }
            if (wanted.test(call)) {
                Participant caller =
                        above.isEmpty() ? root.caller() : above.element().receiver();
                kept.put(call.id(), call.under(above.size(), caller));
                above.push(new Kept(call.depth(), call.receiver()));
            }
        }
        List<Stop> left =
                stops.stream().filter(stop -> kept.containsKey(stop.call())).toList();
        return new Trace(List.copyOf(kept.values()), left, cut);
    }

    /** The index of the first arrow that reads otherwise in the other trace, or that only one of them has. */
    public OptionalInt firstDifference(Trace other) {
        int shared = Math.min(arrows.size(), other.arrows.size());
        return IntStream.range(0, Math.max(arrows.size(), other.arrows.size()))
                .filter(i -> i >= shared || !reading(arrows.get(i)).equals(reading(other.arrows.get(i))))
                .findFirst();
    }

    private static List<Object> reading(Arrow arrow) {
        return List.of(arrow.sort(), arrow.call().receiver().label(), arrow.text());
    }
}
