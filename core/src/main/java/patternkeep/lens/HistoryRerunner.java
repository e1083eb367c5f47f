package patternkeep.lens;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.events.LensEventDetector;
import patternkeep.lens.instrument.ClassPathReader;
import patternkeep.lens.instrument.InstrumentationLevel;
import patternkeep.lens.instrument.InstrumentedGame;
import patternkeep.lens.instrument.InstrumentedRun;
import patternkeep.lens.instrument.MethodCallListener;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TraceLimits;
import patternkeep.lens.trace.TraceRecorder;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.Snapshot;

/** Runs recorded steps again: quickly to find events, and line by line to trace one. It is thread-safe. */
final class HistoryRerunner {
    /** Far more segments than a screen shows at once. */
    private static final int MAX_CACHED_SEGMENTS = 128;

    private final ClassPathReader classPath;
    private final Map<InstrumentationLevel, InstrumentedGame> games = new HashMap<>();
    /** By first step, the least recently used first. */
    private final Map<Integer, SegmentEventCache> caches = new LinkedHashMap<>();

    private @Nullable CachedSnapshot lastSnapshot;

    private record CachedSnapshot(TimelineSegment segment, int step, Snapshot world) {}

    HistoryRerunner(ClassPathReader classPath) {
        this.classPath = classPath;
    }

    private InstrumentedGame game(InstrumentationLevel level) {
        return games.computeIfAbsent(level, key -> new InstrumentedGame(classPath, key));
    }

    /** Cached, with the idle events. A {@code growing} segment keeps its world, so the next call can continue. */
    synchronized List<LensEvent> events(TimelineSegment segment, boolean growing) {
        SegmentEventCache cache = caches.remove(segment.firstStep());
        if (cache == null || !cache.isValidFor(segment)) {
            cache = new SegmentEventCache(segment.start());
        }
        List<LensEvent> events = cache.events(segment, game(InstrumentationLevel.CALLS));
        if (growing) {
            caches.values().forEach(SegmentEventCache::releaseWorld);
        } else {
            cache.releaseWorld();
        }
        caches.put(segment.firstStep(), cache);
        if (caches.size() > MAX_CACHED_SEGMENTS) {
            caches.remove(caches.keySet().iterator().next());
        }
        return events;
    }

    /** For a segment that was never played, such as a what-if. */
    synchronized List<LensEvent> uncachedEvents(TimelineSegment segment) {
        return new SegmentEventCache(segment.start()).events(segment, game(InstrumentationLevel.CALLS));
    }

    synchronized CallTrace trace(TimelineSegment segment, LensEvent event) {
        // The fast copy runs the earlier steps. But a snapshot lacks some state of the level runner, such as a
        // checkpoint that waits for the player to land. In that case the slow copy must run them all.
        return recordTrace(game(InstrumentationLevel.LINES).resume(before(segment, event.step())), segment, event)
                .or(() -> recordTrace(runUpTo(InstrumentationLevel.LINES, segment, event.step()), segment, event))
                .orElseThrow(() -> new IllegalArgumentException("not a mark of this past: " + event.description()));
    }

    private static Optional<CallTrace> recordTrace(InstrumentedRun rerun, TimelineSegment segment, LensEvent event) {
        LensEventDetector detector = new LensEventDetector(event.step());
        TraceRecorder recorder = new TraceRecorder(TraceLimits.EVENT, Optional.empty());
        EventCallFilter filter = new EventCallFilter(detector, recorder, List.of(event), call -> true, call -> false);
        step(rerun, segment.steps().get(event.step() - segment.firstStep()), filter, detector);
        return detector.events().contains(event) ? Optional.of(recorder.trace()) : Optional.empty();
    }

    /** A screen asks for an event's trace and its world together, so the last result is cached. */
    synchronized Snapshot before(TimelineSegment segment, int step) {
        if (lastSnapshot == null
                || lastSnapshot.step() != step
                || !lastSnapshot.segment().equals(segment)) {
            lastSnapshot = new CachedSnapshot(
                    segment,
                    step,
                    runUpTo(InstrumentationLevel.CALLS, segment, step).save());
        }
        return lastSnapshot.world();
    }

    synchronized Snapshot after(TimelineSegment segment, int step) {
        InstrumentedRun rerun = game(InstrumentationLevel.CALLS).resume(before(segment, step));
        LensEventDetector detector = new LensEventDetector(step);
        step(rerun, segment.steps().get(step - segment.firstStep()), detector, detector);
        return rerun.save();
    }

    synchronized Snapshot warmUpSnapshot() {
        return game(InstrumentationLevel.CALLS).warmUpSnapshot();
    }

    private InstrumentedRun runUpTo(InstrumentationLevel level, TimelineSegment segment, int step) {
        return game(level).resume(segment.start()).skip(segment.steps().subList(0, step - segment.firstStep()));
    }

    /** An exception from inside an event is shown as that event's result. Any other exception is passed on. */
    static void step(
            InstrumentedRun rerun, List<Command> commands, MethodCallListener listener, LensEventDetector detector) {
        try {
            rerun.step(commands, listener);
        } catch (RuntimeException fault) {
            if (!detector.hasReported(fault)) {
                throw fault;
            }
        }
    }
}
