package patternkeep.lens.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.instrument.MethodCallListener;
import patternkeep.lens.instrument.MethodInfo;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.reflect.LensValueFormatter;
import patternkeep.lens.reflect.ReflectedClass;

/** Records calls with their lines and results. A subclass chooses the calls, by passing them to {@link #begin}. */
public abstract class TraceRecorder implements MethodCallListener {
    private final TraceLimits limits;
    private final Optional<String> origin;
    /** Each object has one participant, so that it has one column in the diagram. */
    private final IdentityHashMap<Object, TraceParticipant> byObject = new IdentityHashMap<>();
    /** The participants that stand for a class, or for a caller outside the rules. */
    private final Map<String, TraceParticipant> byName = new HashMap<>();

    private final Deque<TracedCallBuilder> open = new ArrayDeque<>();
    private final List<TracedCall> ended = new ArrayList<>();
    private final List<TraceStep> steps = new ArrayList<>();
    private Optional<String> cutReason = Optional.empty();
    private int lines;

    /** If there is an origin, it is shown as the caller of each outermost call. */
    protected TraceRecorder(TraceLimits limits, Optional<String> origin) {
        this.limits = limits;
        this.origin = origin;
    }

    /** Only the first call of an event has a caption. */
    protected final void begin(RunningCall call, String caption, boolean plumbing) {
        int id = ended.size() + open.size();
        if (id == limits.calls()) {
            cut(limits.calls(), "calls");
        }
        if (isCut()) {
            return;
        }
        MethodInfo method = call.method();
        List<String> arguments = IntStream.range(0, method.parameters().size())
                .mapToObj(i -> LensValueFormatter.format(call.argument(i)))
                .toList();
        TracedCall begun = new TracedCall(
                id,
                open.size(),
                callerOf(call),
                receiverOf(call),
                method.name(),
                arguments,
                Optional.empty(),
                Optional.empty(),
                method.file(),
                List.of(),
                plumbing,
                caption);
        open.push(new TracedCallBuilder(call, begun));
        addStep(TraceStep.Kind.CALL);
    }

    private TraceParticipant callerOf(RunningCall call) {
        if (!open.isEmpty()) {
            return open.element().receiver();
        }
        RunningCall caller = call.caller();
        return origin.isPresent() || caller == null ? named(origin.orElse("Game")) : receiverOf(caller);
    }

    private TraceParticipant receiverOf(RunningCall call) {
        if (call.receiver() == null) {
            return named(call.method().owner().replaceFirst(".*[.$]", ""));
        }
        ReflectedClass type = call.receiverType();
        return byObject.computeIfAbsent(
                call.receiver(),
                object -> new TraceParticipant(
                        nextParticipantId(), LensValueFormatter.label(object), type.name(), type.role()));
    }

    private TraceParticipant named(String name) {
        return byName.computeIfAbsent(
                name, key -> new TraceParticipant(nextParticipantId(), name, name, Optional.empty()));
    }

    private int nextParticipantId() {
        return byObject.size() + byName.size();
    }

    @Override
    public void reachedLine(RunningCall call, MethodInfo.LineStart lineStart) {
        if (isInnermost(call) && !isCut() && open.element().moveToLine(lineStart)) {
            addStep(TraceStep.Kind.LINE);
            if (++lines == limits.lines()) {
                cut(limits.lines(), "lines");
            }
        }
    }

    @Override
    public void storedLocal(RunningCall call, int slot, @Nullable Object value) {
        if (isInnermost(call)) {
            open.element().store(slot, value);
        }
    }

    @Override
    public void returned(RunningCall call, @Nullable Object result) {
        if (isInnermost(call)) {
            addStep(TraceStep.Kind.RETURN);
            Optional<String> value =
                    call.method().isVoid() ? Optional.empty() : Optional.of(LensValueFormatter.format(result));
            ended.add(open.pop().end(value, Optional.empty()));
        }
    }

    @Override
    public void threw(RunningCall call, Throwable fault) {
        if (isInnermost(call)) {
            addStep(TraceStep.Kind.THROW);
            ended.add(open.pop().end(Optional.empty(), Optional.of(LensValueFormatter.formatException(fault))));
        }
    }

    private boolean isInnermost(RunningCall call) {
        return !open.isEmpty() && open.element().running() == call;
    }

    private void addStep(TraceStep.Kind kind) {
        steps.add(open.element().createStep(steps.size(), kind, limits.recordsValues()));
    }

    public boolean isInsideACall() {
        return !open.isEmpty();
    }

    /** Ends the trace at a limit, such as 2,000 "calls". Only the first reason is kept. */
    public void cut(int limit, String things) {
        if (!isCut()) {
            cutReason =
                    Optional.of(String.format(Locale.ROOT, "The trace was cut at its limit of %,d %s.", limit, things));
        }
    }

    public boolean isCut() {
        return cutReason.isPresent();
    }

    public CallTrace trace() {
        List<TracedCall> calls = new ArrayList<>(ended);
        open.forEach(unfinished -> calls.add(unfinished.end(Optional.empty(), Optional.empty())));
        calls.sort(Comparator.comparingInt(TracedCall::id));
        return new CallTrace(calls, steps, cutReason);
    }
}
