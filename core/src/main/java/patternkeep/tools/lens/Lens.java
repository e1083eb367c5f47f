package patternkeep.tools.lens;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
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

    public Lens() {
        this(Code.ofGame());
    }

    public Lens(Code code) {
        projector = new Projector(code);
        sources = new Sources(code);
    }

    /**
     * Loads the probed rules on a background thread, and exercises them on a world like those to come. Once is enough.
     * The lens can be used meanwhile, or without.
     */
    public CompletableFuture<Void> warmUp(Snapshot level) {
        return CompletableFuture.runAsync(new WarmUp(projector, sources, level), work -> {
            Thread thread = new Thread(work, "lens warm-up");
            thread.setDaemon(true);
            thread.start();
        });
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
