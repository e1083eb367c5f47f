package patternkeep.level;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.io.FileStamp;
import patternkeep.level.files.MapFile;
import patternkeep.level.files.MapFileBundleBuilder;

/** Watches a map that is being edited, and reloads it after any of its files has changed. */
public final class MapFileWatcher implements AutoCloseable {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(120);
    /** An editor may save in several steps, so the files are read only after this many polls without a change. */
    private static final int QUIET_POLLS_NEEDED = 3;

    private final Path map;
    private final AtomicReference<@Nullable ReloadResult> latestResult = new AtomicReference<>();
    private final CountDownLatch closed = new CountDownLatch(1);
    private Map<Path, String> stampsAtLastRead = Map.of();
    private Map<Path, String> stampsAtLastPoll = Map.of();
    private int quietPolls;

    /** The result of reloading the map. */
    public sealed interface ReloadResult {
        /** The map can be played. */
        record Loaded(Level level) implements ReloadResult {}

        /** The map has an error. */
        record Failed(String message) implements ReloadResult {}
    }

    public MapFileWatcher(Path map) {
        this.map = map;
    }

    /** Call it once, before {@link #startWatching}. It throws like {@link LevelLoader#open(String)}. */
    public Level read() {
        Map<Path, String> stamps = new ConcurrentHashMap<>();
        try {
            // Each file is stamped before it is read, so that a write during the read counts as one more change.
            Consumer<String> stamp = name -> stamps.computeIfAbsent(Path.of(name), FileStamp::of);
            Level level = LevelLoader.open(MapFile.onDisk(map), new MapFileBundleBuilder(stamp));
            // Use the in-memory copy, so that drawing never reads an image that is half saved.
            return level.files().isEmpty() ? level : LevelLoader.open(level.files());
        } finally {
            stampsAtLastRead = Map.copyOf(stamps);
        }
    }

    /** Polls the files on a thread of its own until {@link #close} is called. */
    public void startWatching() {
        Thread thread = new Thread(this::pollUntilClosed, "map watch");
        thread.setDaemon(true);
        thread.start();
    }

    private void pollUntilClosed() {
        try {
            while (!closed.await(POLL_INTERVAL.toMillis(), TimeUnit.MILLISECONDS)) {
                poll();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    void poll() {
        Map<Path, String> current = new HashMap<>();
        stampsAtLastRead.keySet().forEach(file -> current.put(file, FileStamp.of(file)));
        quietPolls = current.equals(stampsAtLastPoll) ? Math.min(quietPolls + 1, QUIET_POLLS_NEEDED) : 0;
        stampsAtLastPoll = current;
        if (quietPolls == QUIET_POLLS_NEEDED && !current.equals(stampsAtLastRead)) {
            try {
                latestResult.set(new ReloadResult.Loaded(read()));
            } catch (BadInputException error) {
                latestResult.set(new ReloadResult.Failed(error.getMessage()));
            }
        }
    }

    /** Returns the latest result and forgets it. It never blocks. */
    public Optional<ReloadResult> takeResult() {
        return Optional.ofNullable(latestResult.getAndSet(null));
    }

    @Override
    public void close() {
        closed.countDown();
    }
}
