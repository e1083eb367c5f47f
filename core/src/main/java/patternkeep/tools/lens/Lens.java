package patternkeep.tools.lens;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.history.Snapshot;
import patternkeep.tools.lens.probe.Code;
import patternkeep.tools.lens.source.SourceFile;
import patternkeep.tools.lens.source.Sources;
import patternkeep.tools.lens.trace.Call;
import patternkeep.tools.timeline.Stretch;

/** The way into the lens. Make one and keep it: it holds the probed rules, and the marks that it has found. */
public final class Lens {
    private final Projector projector;
    private final Sources sources;
    /** Its thread ends when there has been nothing to do for a while. */
    private final Executor worker = new ThreadPoolExecutor(
            0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> daemon(work, "lens"));

    private @Nullable CompletableFuture<Void> warm;

    public Lens() {
        this(Code.ofGame());
    }

    public Lens(Code code) {
        projector = new Projector(code);
        sources = new Sources(code);
    }

    /**
     * Loads the probed rules on a background thread, and exercises them on a world like those to come. Only the first
     * call does anything. The lens can be used meanwhile, or without.
     */
    @SuppressWarnings("ThreadPriorityCheck") // Only a hint: the warm-up also rests between its turns.
    public synchronized CompletableFuture<Void> warmUp(Snapshot level) {
        if (warm == null) {
            warm = CompletableFuture.runAsync(new WarmUp(projector, sources, level), work -> {
                Thread thread = daemon(work, "lens warm-up");
                thread.setPriority(Thread.MIN_PRIORITY);
                thread.start();
            });
        }
        return warm;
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
    public Review open(List<Stretch> recent) {
        return new Review(projector, recent);
    }

    /** Reports what happens from this step on. To turn it off, stop asking it. */
    public Watcher watchFrom(int step) {
        return new Watcher(projector, step);
    }

    /** Empty for a class that came without its source. */
    public Optional<SourceFile> source(Call call) {
        return sources.find(call.file());
    }
}
