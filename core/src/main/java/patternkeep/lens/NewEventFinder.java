package patternkeep.lens;

import java.util.List;
import patternkeep.lens.events.LensEvent;
import patternkeep.replay.timeline.TimelineSegment;

/** Follows a play a step behind, for the live overlay and for breaking on a pattern. It costs only while it is asked. */
public final class NewEventFinder {
    private final HistoryRerunner rerunner;
    private int nextStep;

    NewEventFinder(HistoryRerunner rerunner, int firstStep) {
        this.rerunner = rerunner;
        this.nextStep = firstStep;
    }

    /** The marks of the steps that are new since it was last asked. After a rewind it goes on from there. */
    public List<LensEvent> findNewEvents(List<TimelineSegment> recent) {
        EventHistory history = new EventHistory(rerunner, recent);
        List<LensEvent> events = history.endStep() > nextStep ? history.eventsFrom(nextStep) : List.of();
        nextStep = history.endStep();
        return events;
    }
}
