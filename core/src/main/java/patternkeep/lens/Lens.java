package patternkeep.lens;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.instrument.ClassPathReader;
import patternkeep.lens.source.HighlightedSourceFile;
import patternkeep.lens.source.SourceFileFinder;
import patternkeep.lens.trace.TracedCall;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.history.Snapshot;

/** The way into the lens. Make one and keep it: it holds the probed rules, and the marks that it has found. */
public final class Lens {
    private final HistoryRerunner rerunner;
    private final SourceFileFinder sources;
    /** Its thread ends when there has been nothing to do for a while. */
    private final Executor worker = new ThreadPoolExecutor(
            0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> daemon(work, "lens"));

    private @Nullable CompletableFuture<Void> warmUpTask;

    public Lens() {
        this(ClassPathReader.ofGame());
    }

    public Lens(ClassPathReader classPath) {
        rerunner = new HistoryRerunner(classPath);
        sources = new SourceFileFinder(classPath);
    }

    /**
     * Loads the probed rules on a background thread, and exercises them on a world like those to come. Only the first
     * call does anything. The lens can be used meanwhile, or without.
     */
    @SuppressWarnings("ThreadPriorityCheck") // Only a hint: the warm-up also rests between its turns.
    public synchronized CompletableFuture<Void> warmUp(Snapshot level) {
        if (warmUpTask == null) {
            warmUpTask = CompletableFuture.runAsync(new LensWarmUp(rerunner, sources, level), work -> {
                Thread thread = daemon(work, "lens warm-up");
                thread.setPriority(Thread.MIN_PRIORITY);
                thread.start();
            });
        }
        return warmUpTask;
    }

    private static Thread daemon(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Where a screen asks its questions, one after another, so that no frame waits for an answer. */
    public Executor worker() {
        return worker;
    }

    /** The stretches are in order, the oldest first. Nothing runs until the result is asked something. */
    public EventHistory open(List<TimelineSegment> recent) {
        return new EventHistory(rerunner, recent);
    }

    /** Reports what happens from this step on. To turn it off, stop asking it. */
    public NewEventFinder watchFrom(int step) {
        return new NewEventFinder(rerunner, step);
    }

    /** Empty for a class that came without its source. */
    public Optional<HighlightedSourceFile> source(TracedCall call) {
        return sources.find(call.file());
    }
}
