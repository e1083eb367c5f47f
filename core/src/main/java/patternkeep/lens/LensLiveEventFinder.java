package patternkeep.lens;

import java.util.List;
import patternkeep.lens.events.LensEvent;
import patternkeep.replay.timeline.TimelineSegment;

/** Finds the events of a game while it is played, for the live overlay and for breaking on a pattern. */
public final class LensLiveEventFinder {
    private final LensStepRerunner rerunner;
    private int nextStep;

    LensLiveEventFinder(LensStepRerunner rerunner, int firstStep) {
        this.rerunner = rerunner;
        this.nextStep = firstStep;
    }

    /** The events of the steps since the last call. After a rewind, it continues from the new present. */
    public List<LensEvent> findNewEvents(List<TimelineSegment> recent) {
        EventHistory history = new EventHistory(rerunner, recent);
        List<LensEvent> events = history.endStep() > nextStep ? history.eventsFrom(nextStep) : List.of();
        nextStep = history.endStep();
        return events;
    }
}
