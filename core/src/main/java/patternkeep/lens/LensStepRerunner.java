package patternkeep.lens;

import static patternkeep.lens.instrument.InstrumentationLevel.CALLS;
import static patternkeep.lens.instrument.InstrumentationLevel.LINES;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.WhatIfResult.TracedEvent;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.events.LensEventDetector;
import patternkeep.lens.instrument.InstrumentationLevel;
import patternkeep.lens.instrument.InstrumentedGame;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.instrument.MethodCallListener;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TraceLimits;
import patternkeep.lens.trace.TraceRecorder;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.Snapshot;
import patternkeep.usercode.runtime.UserCodeException;

/** Runs recorded steps again: quickly to find events, and line by line to trace one. It is thread-safe. */
final class LensStepRerunner {
    /** Far more segments than a screen shows at once. */
    private static final int MAX_CACHED_SEGMENTS = 128;

    private final LensClassAndSourceReader classPath;
    private final Map<InstrumentationLevel, InstrumentedGame> games = new HashMap<>();
    /** By first step, the least recently used first. */
    private final Map<Integer, SegmentEventCache> caches = new LinkedHashMap<>();

    private @Nullable CachedSnapshot lastSnapshot;

    private record CachedSnapshot(TimelineSegment segment, int step, Snapshot world) {}

    LensStepRerunner(LensClassAndSourceReader classPath) {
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
        List<LensEvent> events = cache.events(segment, game(CALLS));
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
        return new SegmentEventCache(segment.start()).events(segment, game(CALLS));
    }

    synchronized CallTrace trace(TimelineSegment segment, LensEvent event) {
        // The fast copy runs the earlier steps. But a snapshot lacks some state of the level runner, such as a
        // checkpoint that waits for the player to land. In that case the slow copy must run them all.
        return recordTrace(game(LINES).resume(before(segment, event.step())), segment, event)
                .or(() -> recordTrace(runUpTo(LINES, segment, event.step()), segment, event))
                .orElseThrow(() -> new IllegalArgumentException("not a mark of this past: " + event.description()));
    }

    private static Optional<CallTrace> recordTrace(
            InstrumentedGame.Run rerun, TimelineSegment segment, LensEvent event) {
        LensEventDetector detector = new LensEventDetector(event.step());
        TraceRecorder recorder =
                new EventTraceRecorder(TraceLimits.EVENT, Optional.empty(), detector, List.of(event), call -> true);
        step(rerun, commandsAt(segment, event.step()), detector, detector, recorder);
        return detector.events().contains(event) ? Optional.of(recorder.trace()) : Optional.empty();
    }

    /** A screen asks for an event's trace and its world together, so the last result is cached. */
    synchronized Snapshot before(TimelineSegment segment, int step) {
        if (lastSnapshot == null || lastSnapshot.step() != step || !segment.equals(lastSnapshot.segment())) {
            Snapshot world = runUpTo(CALLS, segment, step).save();
            lastSnapshot = new CachedSnapshot(segment, step, world);
        }
        return lastSnapshot.world();
    }

    synchronized Snapshot after(TimelineSegment segment, int step) {
        InstrumentedGame.Run rerun = game(CALLS).resume(before(segment, step));
        LensEventDetector detector = new LensEventDetector(step);
        // A step that threw leaves a world that is half updated.
        return step(rerun, commandsAt(segment, step), detector, detector) ? rerun.save() : before(segment, step);
    }

    /** Empty if it does not fail again. {@code step} is where the event is listed. */
    synchronized Optional<TracedEvent> traceFailure(FailureBetweenTicks failure, int step) {
        LensEventDetector finder = new LensEventDetector(step);
        repeat(failure, CALLS, finder);
        return finder.events().stream()
                .filter(LensEventDetector::isFailure)
                .findFirst()
                .map(event -> {
                    LensEventDetector detector = new LensEventDetector(step);
                    TraceRecorder recorder = new EventTraceRecorder(
                            TraceLimits.EVENT, Optional.empty(), detector, List.of(event), call -> true);
                    repeat(failure, LINES, detector, recorder);
                    return new TracedEvent(event, recorder.trace());
                });
    }

    private void repeat(FailureBetweenTicks failure, InstrumentationLevel level, MethodCallListener... listeners) {
        InstrumentedGame.Run rerun = game(level).resume(failure.world());
        try {
            if (!failure.consoleLines().isEmpty()) {
                rerun.enterInConsole(failure.consoleLines(), listeners);
            }
            // Also after a line, because the screen asks its questions between the ticks that a line runs.
            rerun.askForDisplayedValues(listeners);
        } catch (UserCodeException expected) {
            // The listeners have seen it.
        }
    }

    synchronized Snapshot warmUpSnapshot() {
        return game(CALLS).warmUpSnapshot();
    }

    private InstrumentedGame.Run runUpTo(InstrumentationLevel level, TimelineSegment segment, int step) {
        InstrumentedGame.Run rerun = game(level).resume(segment.start());
        segment.steps().subList(0, step - segment.firstStep()).forEach(rerun::step);
        return rerun;
    }

    static List<Command> commandsAt(TimelineSegment segment, int step) {
        return segment.steps().get(step - segment.firstStep());
    }

    /**
     * Returns whether the step ran to its end. An exception from inside an event is shown as that event's result. Any
     * other exception is passed on.
     */
    static boolean step(
            InstrumentedGame.Run rerun,
            List<Command> commands,
            LensEventDetector detector,
            MethodCallListener... listeners) {
        try {
            rerun.step(commands, listeners);
            return true;
        } catch (RuntimeException fault) {
            if (!detector.hasReported(fault)) {
                throw fault;
            }
            return false;
        }
    }
}
