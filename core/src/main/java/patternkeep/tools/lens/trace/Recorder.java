package patternkeep.tools.lens.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import patternkeep.tools.lens.probe.Site;
import patternkeep.tools.lens.probe.Visit;
import patternkeep.tools.lens.values.Looks;

/** Writes down the calls that it is told to {@link #begin}, and follows each to its end. */
public final class Recorder {
    private final Budget budget;
    private final Optional<String> origin;
    private final Troupe troupe = new Troupe();
    private final Deque<Frame> open = new ArrayDeque<>();
    private final List<Call> ended = new ArrayList<>();
    private final List<Stop> stops = new ArrayList<>();
    private Optional<String> cut = Optional.empty();
    private int lines;

    /** The origin stands in for the real caller of each outermost call. */
    public Recorder(Budget budget, Optional<String> origin) {
        this.budget = budget;
        this.origin = origin;
    }

    /** A call with a caption is the root of a happening, and is never folded away. */
    public void begin(Visit visit, String caption) {
        begin(visit, caption, caption.isEmpty() && Plumbing.is(visit));
    }

    /** For a call that was asked for by name, plumbing or not. */
    public void beginUnfolded(Visit visit) {
        begin(visit, "", false);
    }

    private void begin(Visit visit, String caption, boolean plumbing) {
        int id = ended.size() + open.size();
        if (id == budget.calls()) {
            cut(Budget.cutAt(budget.calls(), "calls"));
        }
        if (cut.isPresent()) {
            return;
        }
        Site site = visit.site();
        List<String> arguments = IntStream.range(0, site.parameters().size())
                .mapToObj(i -> Looks.value(visit.argument(i)))
                .toList();
        Call begun = new Call(
                id,
                open.size(),
                callerOf(visit),
                troupe.receiverOf(visit),
                site.method(),
                arguments,
                Optional.empty(),
                Optional.empty(),
                site.file(),
                List.of(),
                plumbing,
                caption);
        open.push(new Frame(visit, begun));
        stop(Stop.Sort.CALL);
    }

    private Participant callerOf(Visit visit) {
        if (!open.isEmpty()) {
            return open.element().receiver();
        }
        Visit caller = visit.caller();
        return origin.isPresent() || caller == null ? troupe.named(origin.orElse("Game")) : troupe.receiverOf(caller);
    }

    public void reached(Visit call, Site.Point point) {
        if (isInnermost(call) && cut.isEmpty() && open.element().reach(point)) {
            stop(Stop.Sort.LINE);
            if (++lines == budget.lines()) {
                cut(Budget.cutAt(budget.lines(), "lines"));
            }
        }
    }

    public void stored(Visit call, int slot, @Nullable Object value) {
        if (isInnermost(call)) {
            open.element().store(slot, value);
        }
    }

    public void returned(Visit call, @Nullable Object result) {
        if (isInnermost(call)) {
            stop(Stop.Sort.RETURN);
            Optional<String> value =
                    call.site().is(Site.Trait.VOID) ? Optional.empty() : Optional.of(Looks.value(result));
            ended.add(open.pop().end(value, Optional.empty()));
        }
    }

    public void threw(Visit call, Throwable fault) {
        if (isInnermost(call)) {
            stop(Stop.Sort.THROW);
            ended.add(open.pop().end(Optional.empty(), Optional.of(Looks.fault(fault))));
        }
    }

    private boolean isInnermost(Visit call) {
        return !open.isEmpty() && open.element().visit() == call;
    }

    private void stop(Stop.Sort sort) {
        stops.add(open.element().stop(stops.size(), sort, budget.values()));
    }

    public boolean isInsideACall() {
        return !open.isEmpty();
    }

    /** The first reason is the one that counts. */
    public void cut(String why) {
        cut = cut.or(() -> Optional.of(why));
    }

    public boolean isCut() {
        return cut.isPresent();
    }

    public Trace trace() {
        List<Call> calls = new ArrayList<>(ended);
        open.forEach(unfinished -> calls.add(unfinished.end(Optional.empty(), Optional.empty())));
        calls.sort(Comparator.comparingInt(Call::id));
        return new Trace(calls, stops, cut);
    }
}
