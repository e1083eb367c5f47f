package patternkeep.lens;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.WhatIfResult.TracedEvent;
import patternkeep.lens.events.EventImportance;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.events.LensEventDetector;
import patternkeep.lens.events.LensEventSelector;
import patternkeep.lens.trace.CallTrace;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.levels.MapLevelRunner;

/** The events of the recent past. Reading them never changes the world that is being played. */
public final class EventHistory {
    private final LensStepRerunner rerunner;
    private final List<TimelineSegment> segments;

    private final @Nullable FailureBetweenTicks failure;

    /** Empty until it has been searched for, and also if the failure does not happen again. */
    private volatile Optional<TracedEvent> tracedFailure = Optional.empty();

    EventHistory(LensStepRerunner rerunner, List<TimelineSegment> recent) {
        this(rerunner, recent, null);
    }

    EventHistory(LensStepRerunner rerunner, List<TimelineSegment> recent, @Nullable FailureBetweenTicks failure) {
        this.rerunner = rerunner;
        this.failure = failure;
        this.segments =
                recent.stream().filter(segment -> !segment.steps().isEmpty()).toList();
    }

    public int firstStep() {
        return segments.isEmpty() ? 0 : segments.get(0).firstStep();
    }

    /** The step after the last. */
    public int endStep() {
        return segments.isEmpty() ? 0 : endOf(segments.get(segments.size() - 1));
    }

    private static int endOf(TimelineSegment segment) {
        return segment.firstStep() + segment.steps().size();
    }

    /** In the order in which they began. This is slow, so a screen calls it on another thread. */
    public List<LensEvent> events() {
        List<LensEvent> events = new ArrayList<>(eventsFrom(firstStep()));
        tracedFailure.ifPresent(traced -> events.add(traced.event()));
        return List.copyOf(events);
    }

    /** The call in which a user's class failed: after the last step, or else in it. */
    public Optional<LensEvent> findFailure() {
        if (failure != null) {
            tracedFailure = rerunner.traceFailure(failure, Math.max(0, endStep() - 1));
            return tracedFailure.map(TracedEvent::event);
        }
        // The first of them is the outermost call, whose trace holds the others.
        return eventsFrom(endStep() - 1).stream()
                .filter(LensEventDetector::isFailure)
                .findFirst();
    }

    /** Such an event belongs to no step, so a what-if has nothing to run again. */
    public boolean isBetweenTicks(LensEvent event) {
        return tracedFailure.filter(traced -> traced.event().equals(event)).isPresent();
    }

    public List<LensEvent> events(DesignPattern pattern) {
        return events().stream().filter(event -> event.involves(pattern)).toList();
    }

    /** Runs only the segments that it needs. */
    public List<LensEvent> eventsFrom(int step) {
        List<LensEvent> found = new ArrayList<>();
        for (TimelineSegment segment : segments) {
            // The step before is needed too, to tell a new event from one that repeats.
            if (endOf(segment) >= step) {
                found.addAll(rerunner.events(segment, endOf(segment) == endStep()));
            }
        }
        return LensEventSelector.worthShowing(found).stream()
                .filter(event -> event.step() >= step)
                .toList();
    }

    /** The most important event of the last few seconds. It looks further back if all of those are minor. */
    public Optional<LensEvent> latestImportantEvent() {
        Optional<LensEvent> best = Optional.empty();
        for (int from = endStep(); from > firstStep(); ) {
            from -= LensEventSelector.RECENT_STEPS;
            best = LensEventSelector.mostImportant(eventsFrom(from));
            if (best.isPresent() && best.get().importance() != EventImportance.MINOR) {
                break;
            }
        }
        return best;
    }

    /** Every call of the event. Show {@link CallTrace#folded} first. */
    public CallTrace trace(LensEvent event) {
        return isBetweenTicks(event) ? tracedFailure.orElseThrow().trace() : rerunner.trace(segmentOf(event), event);
    }

    /** The world just before the event's step. */
    public Snapshot before(LensEvent event) {
        return failure != null && isBetweenTicks(event)
                ? failure.world()
                : rerunner.before(segmentOf(event), event.step());
    }

    public Snapshot after(LensEvent event) {
        return isBetweenTicks(event) ? before(event) : rerunner.after(segmentOf(event), event.step());
    }

    /**
     * Changes a copy of the world just before the event's step, and runs that step again. Call it on the game's thread,
     * because the change runs on the game's own classes. An exception from the change is passed on.
     */
    public WhatIfResult whatIf(LensEvent event, Consumer<LevelRunner> change) {

        TimelineSegment played = segmentOf(event);
        LevelRunner copy = MapLevelRunner.rerunFrom(before(event));
        change.accept(copy);
        Snapshot changed = copy.world().save();
        List<Command> commands = LensStepRerunner.commandsAt(played, event.step());
        TimelineSegment changedStep = new TimelineSegment(event.step(), changed, "", List.of(commands));
        List<LensEvent> events = rerunner.uncachedEvents(changedStep);
        Optional<TracedEvent> instead = LensEventSelector.findMatching(event, rerunner.events(played, false), events)
                .map(other -> new TracedEvent(other, rerunner.trace(changedStep, other)));
        return new WhatIfResult(
                new TracedEvent(event, trace(event)),
                instead,
                LensEventSelector.worthShowing(events),
                changed,
                commands,
                rerunner.after(changedStep, event.step()));
    }

    private TimelineSegment segmentOf(LensEvent event) {
        return segments.stream()
                .filter(segment -> segment.firstStep() <= event.step() && event.step() < endOf(segment))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("step " + event.step() + " is not in this past"));
    }
}
