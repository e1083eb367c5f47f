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

/** The recent events, the filter and the chosen event. A worker thread finds and traces them, so no frame waits. */
public final class LensEventBrowser {
    private final EventHistory history;
    private final Executor worker;
    /** The worker's results, which the game's thread applies. */
    private final Queue<Runnable> results = new ConcurrentLinkedQueue<>();

    private List<LensEvent> events = List.of();
    private List<LensEvent> shown = List.of();
    private LensEventFilter filter = LensEventFilter.HIGHLIGHTS;
    private volatile @Nullable LensEvent chosen;
    private @Nullable EventTraceAndSnapshots details;
    private Optional<String> fault = Optional.empty();
    private boolean listed;

    /** Opens on what {@code finder} finds on the worker, or else on the latest important event. */
    public LensEventBrowser(EventHistory history, Executor worker, Function<EventHistory, Optional<LensEvent>> finder) {
        this.history = history;
        this.worker = worker;
        runOnWorker(
                () -> finder.apply(history)
                        .or(history::latestImportantEvent)
                        .map(event -> EventTraceAndSnapshots.of(history, event)),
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
                // An error in a learner's class must not crash the game.
                results.add(() -> fault = Optional.of(broken.toString()));
            }
        });
    }

    /** Applies the worker's results, and returns whether there were any. */
    public boolean applyResults() {
        boolean any = false;
        while (!results.isEmpty()) {
            results.remove().run();
            any = true;
        }
        return any;
    }

    private void openOn(EventTraceAndSnapshots first) {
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
        // A held key passes many events. Only the last one is traced.
        runOnWorker(
                () -> event.equals(chosen)
                        ? Optional.of(EventTraceAndSnapshots.of(history, event))
                        : Optional.<EventTraceAndSnapshots>empty(),
                found -> found.ifPresent(traced -> {
                    details = traced;
                    fault = Optional.empty();
                }));
    }

    /** Chooses the previous event for -1, or the next for 1. */
    public void chooseAdjacent(int direction) {
        int next = chosenIndex() + direction;
        if (next >= 0 && next < shown.size()) {
            choose(shown.get(next));
        }
    }

    /** If the filter hides the chosen event, the latest event that it accepts is chosen. */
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

    /** The events that the filter accepts, the oldest first. */
    public List<LensEvent> shown() {
        return shown;
    }

    /** The index among the shown events, or -1. */
    public int chosenIndex() {
        LensEvent event = chosen;
        return event == null ? -1 : shown.indexOf(event);
    }

    public Optional<EventTraceAndSnapshots> details() {
        return Optional.ofNullable(details);
    }

    /** Whether the whole history has been searched. */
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
