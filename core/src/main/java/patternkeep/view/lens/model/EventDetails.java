package patternkeep.view.lens.model;

import patternkeep.lens.EventHistory;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.trace.CallTrace;
import patternkeep.rules.history.Snapshot;

/** All that the screen needs of one mark: its calls, and the world on either side of its step. */
public record EventDetails(LensEvent event, CallTrace trace, Snapshot before, Snapshot after) {
    static EventDetails of(EventHistory history, LensEvent mark) {
        return new EventDetails(mark, history.trace(mark), history.before(mark), history.after(mark));
    }
}
