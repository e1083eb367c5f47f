package patternkeep.view.lens.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.EventHistory;
import patternkeep.lens.events.LensEvent;
import patternkeep.rules.TickRate;

/** One opening of the lens: the marks of the past and the chosen one. A worker finds them, so no frame waits. */
public final class LensEventBrowser {
    private final EventHistory history;
    private final Executor worker;
    /** What the worker has found, for the game's thread to take in. */
    private final Queue<Runnable> results = new ConcurrentLinkedQueue<>();

    private List<LensEvent> events = List.of();
    private List<LensEvent> shown = List.of();
    private LensEventFilter filter = LensEventFilter.HIGHLIGHTS;
    private volatile @Nullable LensEvent chosen;
    private @Nullable EventDetails details;
    private Optional<String> fault = Optional.empty();
    private boolean listed;

    /** Opens on {@code first}, or else on the latest mark that matters. */
    LensEventBrowser(EventHistory history, Executor worker, Optional<LensEvent> first) {
        this(history, worker, any -> first);
    }

    /** {@code finder} runs on the worker. */
    public LensEventBrowser(EventHistory history, Executor worker, Function<EventHistory, Optional<LensEvent>> finder) {
        this.history = history;
        this.worker = worker;
        runOnWorker(
                () -> finder.apply(history)
                        .or(history::latestImportantEvent)
                        .map(event -> EventDetails.of(history, event)),
                found -> found.ifPresent(this::openOn));
        runOnWorker(history::events, all -> {
            listed = true;
            setEvents(all);
        });
    }

    private <T> void runOnWorker(Supplier<T> task, Consumer<T> then) {
        worker.execute(() -> {
            try {
                T result = task.get();
                results.add(() -> then.accept(result));
            } catch (RuntimeException | LinkageError broken) {
                // A class that a learner is working on must not take the game down with it.
                results.add(() -> fault = Optional.of(broken.toString()));
            }
        });
    }

    /** Takes in what the worker has found, and says whether there was anything. */
    public boolean applyResults() {
        boolean any = false;
        for (Runnable result = results.poll(); result != null; result = results.poll()) {
            result.run();
            any = true;
        }
        return any;
    }

    private void openOn(EventDetails first) {
        details = first;
        chosen = first.event();
        filter = filter.accepts(first.event()) ? filter : LensEventFilter.EVERYTHING;
        setEvents(List.of(first.event()));
    }

    private void setEvents(List<LensEvent> all) {
        events = all;
        shown = all.stream().filter(filter::accepts).toList();
    }

    public void choose(LensEvent event) {
        chosen = event;
        // A held key passes many marks. Only the one that it stops on is worth tracing.
        runOnWorker(
                () -> event.equals(chosen)
                        ? Optional.of(EventDetails.of(history, event))
                        : Optional.<EventDetails>empty(),
                found -> found.ifPresent(traced -> {
                    details = traced;
                    fault = Optional.empty();
                }));
    }

    /** To the mark before, for -1, or after, for 1. */
    public void chooseAdjacent(int direction) {
        int next = chosenIndex() + direction;
        if (next >= 0 && next < shown.size()) {
            choose(shown.get(next));
        }
    }

    /** Moves on to the latest mark that passes, unless the chosen one does. */
    public void filter(LensEventFilter wanted) {
        filter = wanted;
        setEvents(events);
        if (chosenIndex() < 0 && !shown.isEmpty()) {
            choose(shown.get(shown.size() - 1));
        }
    }

    public LensEventFilter filter() {
        return filter;
    }

    public long count(LensEventFilter other) {
        return events.stream().filter(other::accepts).count();
    }

    /** Those that pass the filter, the oldest first. */
    public List<LensEvent> shown() {
        return shown;
    }

    /** Among those shown, or -1. */
    public int chosenIndex() {
        LensEvent event = chosen;
        return event == null ? -1 : shown.indexOf(event);
    }

    public Optional<EventDetails> details() {
        return Optional.ofNullable(details);
    }

    /** Whether the whole past has been searched. */
    public boolean isListed() {
        return listed;
    }

    public Optional<String> fault() {
        return fault;
    }

    public EventHistory history() {
        return history;
    }

    /** How long before the lens opened, such as "0.4 s". */
    public String age(int step) {
        return String.format(Locale.ROOT, "%.1f s", (history.endStep() - 1 - step) / (double) TickRate.PER_SECOND);
    }
}
