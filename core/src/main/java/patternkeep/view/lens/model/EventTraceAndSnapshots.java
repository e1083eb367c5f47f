package patternkeep.view.lens.model;

import patternkeep.lens.EventHistory;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.trace.CallTrace;
import patternkeep.rules.history.Snapshot;

/** What the screen shows of one event: its calls, and the world before and after its step. */
public record EventTraceAndSnapshots(LensEvent event, CallTrace trace, Snapshot before, Snapshot after) {
    static EventTraceAndSnapshots of(EventHistory history, LensEvent event) {
        return new EventTraceAndSnapshots(event, history.trace(event), history.before(event), history.after(event));
    }
}
