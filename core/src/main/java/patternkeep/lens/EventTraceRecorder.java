package patternkeep.lens;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.events.LensEventDetector;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.trace.TraceLimits;
import patternkeep.lens.trace.TraceRecorder;

/** Records the first call of each given event, and the other calls that are wanted. It listens after the detector. */
final class EventTraceRecorder extends TraceRecorder {
    private final LensEventDetector detector;
    private final Map<EventPosition, String> captions = new HashMap<>();
    private final Predicate<RunningCall> wanted;

    private record EventPosition(int step, int ordinal) {}

    /** If events are given, it records only calls inside them. */
    EventTraceRecorder(
            TraceLimits limits,
            Optional<String> origin,
            LensEventDetector detector,
            List<LensEvent> events,
            Predicate<RunningCall> wanted) {
        super(limits, origin);
        this.detector = detector;
        this.wanted = wanted;
        events.forEach(event -> captions.put(new EventPosition(event.step(), event.ordinal()), event.description()));
    }

    @Override
    public void entered(RunningCall call) {
        int ordinal = detector.ordinalOf(call);
        String caption = ordinal < 0 ? null : captions.get(new EventPosition(detector.step(), ordinal));
        if (caption != null) {
            begin(call, caption, false);
        } else if ((captions.isEmpty() || isInsideACall()) && wanted.test(call)) {
            begin(call, "", call.isPlumbing());
        }
    }
}
