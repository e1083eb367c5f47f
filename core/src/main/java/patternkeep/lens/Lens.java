package patternkeep.lens;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.source.HighlightedSourceFile;
import patternkeep.lens.source.SourceFileFinder;
import patternkeep.lens.trace.TracedCall;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.history.Snapshot;

/** The entry point of the lens. Create one and keep it: it caches the instrumented rules and the found events. */
public final class Lens {
    private final LensStepRerunner rerunner;
    private final SourceFileFinder sources;
    /** Its thread ends after ten idle seconds. */
    private final Executor worker = new ThreadPoolExecutor(
            0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> daemon(work, "lens"));

    private @Nullable CompletableFuture<Void> warmUpTask;

    public Lens() {
        this(LensClassAndSourceReader.ofGame());
    }

    public Lens(LensClassAndSourceReader classPath) {
        rerunner = new LensStepRerunner(classPath);
        sources = new SourceFileFinder(classPath);
    }

    /**
     * Loads and runs the instrumented rules on a background thread, so that the lens opens quickly later. It is
     * optional, and only the first call does anything. The lens can be used while it runs.
     */
    @SuppressWarnings("ThreadPriorityCheck") // Only a hint: the warm-up also pauses between its pieces of work.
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

    /** Runs a screen's slow tasks one after another, so that no frame waits for them. */
    public Executor worker() {
        return worker;
    }

    /** The oldest segment comes first. Nothing runs until a method of the result is called. */
    public EventHistory open(List<TimelineSegment> recent) {
        return new EventHistory(rerunner, recent);
    }

    /** Finds the events from this step on. It needs no closing. */
    public LensLiveEventFinder watchFrom(int step) {
        return new LensLiveEventFinder(rerunner, step);
    }

    /** Empty if the class has no source file. */
    public Optional<HighlightedSourceFile> source(TracedCall call) {
        return sources.find(call.file());
    }
}
