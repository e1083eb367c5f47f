package patternkeep.lens;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.events.LensEventDetector;
import patternkeep.lens.instrument.MethodCallListener;
import patternkeep.lens.instrument.MethodInfo;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.trace.TraceRecorder;

/** Passes every call to the event detector, and only the wanted calls to the trace recorder. */
final class EventCallFilter implements MethodCallListener {
    private final LensEventDetector detector;
    private final TraceRecorder recorder;
    private final Map<EventPosition, String> captions = new HashMap<>();
    private final Predicate<RunningCall> insideEvents;
    private final Predicate<RunningCall> outsideEvents;

    private record EventPosition(int step, int ordinal) {}

    /** Records the first call of each event. The two predicates choose among the other calls. */
    EventCallFilter(
            LensEventDetector detector,
            TraceRecorder recorder,
            List<LensEvent> events,
            Predicate<RunningCall> insideEvents,
            Predicate<RunningCall> outsideEvents) {
        this.detector = detector;
        this.recorder = recorder;
        this.insideEvents = insideEvents;
        this.outsideEvents = outsideEvents;
        events.forEach(event -> captions.put(new EventPosition(event.step(), event.ordinal()), event.description()));
    }

    @Override
    public void entered(RunningCall call) {
        detector.entered(call);
        int ordinal = detector.ordinalOf(call);
        String caption = ordinal < 0 ? null : captions.get(new EventPosition(detector.step(), ordinal));
        if (caption != null) {
            recorder.begin(call, caption);
        } else if ((recorder.isInsideACall() ? insideEvents : outsideEvents).test(call)) {
            recorder.begin(call, "");
        }
    }

    @Override
    public void returned(RunningCall call, @Nullable Object result) {
        detector.returned(call, result);
        recorder.returned(call, result);
    }

    @Override
    public void threw(RunningCall call, Throwable fault) {
        detector.threw(call, fault);
        recorder.threw(call, fault);
    }

    @Override
    public void reachedLine(RunningCall call, MethodInfo.LineStart point) {
        recorder.reachedLine(call, point);
    }

    @Override
    public void storedLocal(RunningCall call, int slot, @Nullable Object value) {
        recorder.storedLocal(call, slot, value);
    }
}
