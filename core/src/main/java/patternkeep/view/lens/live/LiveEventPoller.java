package patternkeep.view.lens.live;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import patternkeep.lens.Lens;
import patternkeep.lens.LensLiveEventFinder;
import patternkeep.lens.events.LensEvent;
import patternkeep.replay.timeline.RecentStepHistory;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.TickRate;

/** Finds the events of a game while it is played. A worker thread searches, so they arrive a frame or two late. */
public final class LiveEventPoller {
    /** After a jump ahead in a replay, older events are not reported. */
    private static final int MAX_STEPS_BEHIND = 5 * TickRate.PER_SECOND;

    private final RecentStepHistory history;
    private final Executor worker;
    private final LensLiveEventFinder finder;

    private CompletableFuture<List<LensEvent>> pending = CompletableFuture.completedFuture(List.of());
    private int requestedUpTo;

    /** Skips the first step, which only releases the buttons that were held when the game froze. */
    public LiveEventPoller(Lens lens, RecentStepHistory history, Executor worker) {
        this.history = history;
        this.worker = worker;

        requestedUpTo = history.currentStep();
        finder = lens.watchFrom(history.currentStep() + 1);
    }

    /** The events found since the last call. */
    public List<LensEvent> poll() {
        if (!pending.isDone()) {
            return List.of();
        }
        // An error is shown later, when the lens is opened on the same steps.
        List<LensEvent> found = pending.exceptionally(fault -> List.of()).join();
        pending = CompletableFuture.completedFuture(List.of());
        int now = history.currentStep();
        if (now != requestedUpTo) {
            List<TimelineSegment> recent =
                    history.segments(Math.max(Math.min(requestedUpTo, now) - 1, now - MAX_STEPS_BEHIND), now);
            requestedUpTo = now;
            pending = CompletableFuture.supplyAsync(() -> finder.findNewEvents(recent), worker);
        }
        return found;
    }
}
