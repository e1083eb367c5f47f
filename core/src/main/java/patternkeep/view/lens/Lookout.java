package patternkeep.view.lens;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import patternkeep.rules.Ticks;
import patternkeep.tools.lens.Lens;
import patternkeep.tools.lens.Watcher;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.timeline.Past;
import patternkeep.tools.timeline.Stretch;

/** Finds the marks of a play as it goes on. The worker does the looking, so news comes a frame or two late. */
final class Lookout {
    /** After a jump ahead in a replay, what lies further back is no news. */
    private static final int MOST_STEPS_BEHIND = 5 * Ticks.PER_SECOND;

    private final Past past;
    private final Executor worker;
    private final Watcher watcher;

    private CompletableFuture<List<Mark>> asked = CompletableFuture.completedFuture(List.of());
    private int askedUpTo;

    /** The first step is passed over: it only lets go of the buttons that were held when the game froze. */
    Lookout(Lens lens, Past past, Executor worker) {
        this.past = past;
        this.worker = worker;

        askedUpTo = past.now();
        watcher = lens.watchFrom(past.now() + 1);
    }

    /** What has been found since the last call. */
    List<Mark> news() {
        if (!asked.isDone()) {
            return List.of();
        }
        // A fault is told of when the lens is opened on it.
        List<Mark> found = asked.exceptionally(fault -> List.of()).join();
        asked = CompletableFuture.completedFuture(List.of());
        int now = past.now();
        if (now != askedUpTo) {
            List<Stretch> recent = past.stretches(Math.max(Math.min(askedUpTo, now) - 1, now - MOST_STEPS_BEHIND), now);
            askedUpTo = now;
            asked = CompletableFuture.supplyAsync(() -> watcher.news(recent), worker);
        }
        return found;
    }
}
