package patternkeep.lens.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.instrument.MethodInfo;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.reflect.ValueFormatter;

/** Records each call that is passed to {@link #begin}, with its lines and its result. */
public final class TraceRecorder {
    private final TraceLimits limits;
    private final Optional<String> origin;
    private final TraceParticipantRegistry participants = new TraceParticipantRegistry();
    private final Deque<CallInProgress> open = new ArrayDeque<>();
    private final List<TracedCall> ended = new ArrayList<>();
    private final List<TraceStep> steps = new ArrayList<>();
    private Optional<String> cutReason = Optional.empty();
    private int lines;

    /** If there is an origin, it is shown as the caller of each outermost call. */
    public TraceRecorder(TraceLimits limits, Optional<String> origin) {
        this.limits = limits;
        this.origin = origin;
    }

    /** A call with a caption is the first call of an event, and is never folded. */
    public void begin(RunningCall call, String caption) {
        begin(call, caption, caption.isEmpty() && CallFoldingRule.isPlumbing(call));
    }

    /** For a call that was asked for by name. It is never folded. */
    public void beginUnfolded(RunningCall call) {
        begin(call, "", false);
    }

    private void begin(RunningCall call, String caption, boolean plumbing) {
        int id = ended.size() + open.size();
        if (id == limits.calls()) {
            cut(TraceLimits.cutMessage(limits.calls(), "calls"));
        }
        if (cutReason.isPresent()) {
            return;
        }
        MethodInfo method = call.method();
        List<String> arguments = IntStream.range(0, method.parameters().size())
                .mapToObj(i -> ValueFormatter.format(call.argument(i)))
                .toList();
        TracedCall begun = new TracedCall(
                id,
                open.size(),
                callerOf(call),
                participants.receiverOf(call),
                method.name(),
                arguments,
                Optional.empty(),
                Optional.empty(),
                method.file(),
                List.of(),
                plumbing,
                caption);
        open.push(new CallInProgress(call, begun));
        addStep(TraceStep.Kind.CALL);
    }

    private TraceParticipant callerOf(RunningCall call) {
        if (!open.isEmpty()) {
            return open.element().receiver();
        }
        RunningCall caller = call.caller();
        return origin.isPresent() || caller == null
                ? participants.named(origin.orElse("Game"))
                : participants.receiverOf(caller);
    }

    public void reachedLine(RunningCall call, MethodInfo.LineStart lineStart) {
        if (isInnermost(call) && cutReason.isEmpty() && open.element().moveToLine(lineStart)) {
            addStep(TraceStep.Kind.LINE);
            if (++lines == limits.lines()) {
                cut(TraceLimits.cutMessage(limits.lines(), "lines"));
            }
        }
    }

    public void storedLocal(RunningCall call, int slot, @Nullable Object value) {
        if (isInnermost(call)) {
            open.element().store(slot, value);
        }
    }

    public void returned(RunningCall call, @Nullable Object result) {
        if (isInnermost(call)) {
            addStep(TraceStep.Kind.RETURN);
            Optional<String> value = call.method().is(MethodInfo.Trait.VOID)
                    ? Optional.empty()
                    : Optional.of(ValueFormatter.format(result));
            ended.add(open.pop().end(value, Optional.empty()));
        }
    }

    public void threw(RunningCall call, Throwable fault) {
        if (isInnermost(call)) {
            addStep(TraceStep.Kind.THROW);
            ended.add(open.pop().end(Optional.empty(), Optional.of(ValueFormatter.formatException(fault))));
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

    /** Only the first reason is kept. */
    public void cut(String why) {
        cutReason = cutReason.or(() -> Optional.of(why));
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
