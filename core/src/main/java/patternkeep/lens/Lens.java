package patternkeep.lens;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.source.HighlightedSourceFile;
import patternkeep.lens.source.SourceFileFinder;
import patternkeep.lens.trace.TracedCall;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.history.Snapshot;

/** The entry point of the lens. Create one and keep it: it caches the instrumented rules and the found events. */
public final class Lens {
    private final Supplier<LensClassAndSourceReader> classPath;
    /** Its thread ends after ten idle seconds. */
    private final Executor worker = new ThreadPoolExecutor(
            0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> daemon(work, "lens"));

    private @Nullable CompletableFuture<Void> warmUpTask;
    private @Nullable Caches caches;

    /** What belongs to one version of the registered classes. */
    private record Caches(ClassLoader registryLoader, LensStepRerunner rerunner, SourceFileFinder sources) {}

    /** It follows the registry: after a user's classes are reloaded, it traces the new ones. */
    public Lens() {
        this.classPath = LensClassAndSourceReader::ofGame;
    }

    public Lens(LensClassAndSourceReader classPath) {
        this.classPath = () -> classPath;
    }

    private synchronized Caches caches() {
        ClassLoader loader = ParticipantRegistry.classLoader();
        if (caches == null || !caches.registryLoader().equals(loader)) {
            LensClassAndSourceReader reader = classPath.get();
            caches = new Caches(loader, new LensStepRerunner(reader), new SourceFileFinder(reader));
        }
        return caches;
    }

    /**
     * Loads and runs the instrumented rules on a background thread, so that the lens opens quickly later. It is
     * optional, and only the first call does anything. The lens can be used while it runs.
     */
    @SuppressWarnings("ThreadPriorityCheck") // Only a hint: the warm-up also pauses between its pieces of work.
    public synchronized CompletableFuture<Void> warmUp(Snapshot level) {
        if (warmUpTask == null) {
            warmUpTask =
                    CompletableFuture.runAsync(new LensWarmUp(caches().rerunner(), caches().sources(), level), work -> {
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
        return new EventHistory(caches().rerunner(), recent);
    }

    /** Like {@link #open(List)}, with one more event at the end: the call in which a user's class failed. */
    public EventHistory open(List<TimelineSegment> recent, FailureBetweenTicks failure) {
        return new EventHistory(caches().rerunner(), recent, failure);
    }

    /** Finds the events from this step on. It needs no closing. */
    public LensLiveEventFinder watchFrom(int step) {
        return new LensLiveEventFinder(caches().rerunner(), step);
    }

    /** Empty if the class has no source file. */
    public Optional<HighlightedSourceFile> source(TracedCall call) {
        return caches().sources().find(call.file());
    }
}
