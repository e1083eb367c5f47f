package patternkeep.tools.levels;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.tiled.MapFile;

/** A map that is being edited. It is read again once it, or any file that it led to, has changed and come to rest. */
public final class LiveMap implements AutoCloseable {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(120);
    /** An editor may delete, write in parts and rename. Until the files lie still this long, a fault may be none. */
    private static final int LOOKS_AT_REST = 3;

    private final Path map;
    private final AtomicReference<@Nullable News> news = new AtomicReference<>();
    private final CountDownLatch closed = new CountDownLatch(1);
    private Map<Path, String> asRead = Map.of();
    private Map<Path, String> asLastSeen = Map.of();
    private int looksAtRest;

    /** What a save of the map led to. */
    public sealed interface News {
        /** It can be played. */
        record Sound(Level level) implements News {}

        /** It cannot, for this reason. */
        record Faulty(String message) implements News {}
    }

    public LiveMap(Path map) {
        this.map = map;
    }

    /** Throws {@link BadInput} as {@link Levels#open(String)} does. Call it once, before {@link #watch}. */
    public Level read() {
        Map<Path, String> stamps = new ConcurrentHashMap<>();
        try {
            Level level = Levels.open(new Stamped(MapFile.onDisk(map), stamps));
            // Cut loose from the disk, so that drawing it never meets a picture that is half saved.
            return level.files().isEmpty() ? level : Levels.open(level.files());
        } finally {
            asRead = Map.copyOf(stamps);
        }
    }

    /** Keeps looking, on a thread of its own, until it is closed. */
    public void watch() {
        Thread thread = new Thread(this::keepLooking, "map watch");
        thread.setDaemon(true);
        thread.start();
    }

    private void keepLooking() {
        try {
            while (!closed.await(BETWEEN_LOOKS.toMillis(), TimeUnit.MILLISECONDS)) {
                look();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    void look() {
        Map<Path, String> seen = new HashMap<>();
        asRead.keySet().forEach(file -> seen.put(file, stampOf(file)));
        looksAtRest = seen.equals(asLastSeen) ? Math.min(looksAtRest + 1, LOOKS_AT_REST) : 0;
        asLastSeen = seen;
        if (looksAtRest == LOOKS_AT_REST && !seen.equals(asRead)) {
            try {
                news.set(new News.Sound(read()));
            } catch (BadInput fault) {
                news.set(new News.Faulty(fault.getMessage()));
            }
        }
    }

    /** The latest, once. It never waits. */
    public Optional<News> take() {
        return Optional.ofNullable(news.getAndSet(null));
    }

    private static String stampOf(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return facts.lastModifiedTime() + " " + facts.size() + " " + facts.fileKey() + " " + Files.isReadable(file);
        } catch (IOException e) {
            return "missing";
        }
    }

    /** Stamps each file before reading it, so a write during the reading shows as one more change. */
    private record Stamped(MapFile file, Map<Path, String> stamps) implements MapFile {
        @Override
        public String name() {
            return file.name();
        }

        @Override
        public byte[] bytes(int limitMebibytes) {
            stamps.computeIfAbsent(Path.of(name()), LiveMap::stampOf);
            return file.bytes(limitMebibytes);
        }

        @Override
        public MapFile sibling(String relativePath) {
            return new Stamped(file.sibling(relativePath), stamps);
        }

        /** The reader knows a file again by this, and the stamps change as it reads. */
        @Override
        public boolean equals(Object other) {
            return other instanceof Stamped stamped && stamped.file.equals(file);
        }

        @Override
        public int hashCode() {
            return file.hashCode();
        }
    }

    @Override
    public void close() {
        closed.countDown();
    }
}
