package patternkeep.view.usercode;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.LoadedUserCode;
import patternkeep.usercode.SourceFile;
import patternkeep.usercode.UserCodeCompiler;

/**
 * Compiles the user's files again after one of them has changed. It polls, because a file watcher fails on network
 * drives and in containers.
 */
final class UserCodeWatcher implements AutoCloseable {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(120);

    /** Most players have no code. */
    private static final Duration POLL_INTERVAL_WITHOUT_CODE = Duration.ofMillis(500);

    private final AtomicReference<@Nullable LoadedUserCode> result = new AtomicReference<>();
    private final CountDownLatch closed = new CountDownLatch(1);
    private LoadedUserCode latest;
    private String stampAtLastPoll;

    UserCodeWatcher(LoadedUserCode running) {
        latest = running;
        stampAtLastPoll = running.stamp();
    }

    void start() {
        Thread thread = new Thread(this::pollUntilClosed, "code watch");
        thread.setDaemon(true);
        thread.start();
    }

    private void pollUntilClosed() {
        try {
            while (!closed.await(interval().toMillis(), TimeUnit.MILLISECONDS)) {
                poll();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Duration interval() {
        boolean isIdle = latest.compiled().sources().isEmpty() && stampAtLastPoll.equals(latest.stamp());
        return isIdle ? POLL_INTERVAL_WITHOUT_CODE : POLL_INTERVAL;
    }

    /** An editor may save by renaming, or in two steps. So the files are read only when two polls agree. */
    void poll() {
        String stamp = latest.locations().stamp();
        boolean isQuiet = stamp.equals(stampAtLastPoll);
        stampAtLastPoll = stamp;
        if (isQuiet && !stamp.equals(latest.stamp())) {
            LoadedUserCode loaded = latest.locations().load();
            latest = loaded.withCompiled(keepOldVersions(loaded, latest.compiled()));
            result.set(latest);
        }
    }

    /** The new code, with the running version of each file that is now broken. Other files still reload. */
    private static CompiledUserCode keepOldVersions(LoadedUserCode loaded, CompiledUserCode running) {
        Set<String> existing =
                loaded.locations().files().stream().map(Path::toString).collect(Collectors.toSet());
        Map<String, SourceFile> sources = new TreeMap<>();
        running.sources().stream()
                .filter(old -> existing.contains(old.name()))
                .forEach(old -> sources.put(old.name(), old));
        Set<String> needed = Set.copyOf(sources.keySet());
        // A file is empty between the two steps of a slow save.
        loaded.compiled().sources().stream()
                .filter(file -> !file.text().isBlank())
                .forEach(file -> sources.put(file.name(), file));
        Set<SourceFile> wanted = Set.copyOf(sources.values());
        if (wanted.equals(Set.copyOf(running.sources()))) {
            return running;
        }
        if (wanted.equals(Set.copyOf(loaded.compiled().sources()))) {
            return loaded.compiled();
        }
        CompiledUserCode mixed = UserCodeCompiler.compile(List.copyOf(sources.values()));
        // An old file may not fit the new ones. Then all of the old code plays on.
        return mixed.sources().stream().map(SourceFile::name).toList().containsAll(needed) ? mixed : running;
    }

    /** Returns the latest result and forgets it. It never blocks. */
    Optional<LoadedUserCode> takeResult() {
        return Optional.ofNullable(result.getAndSet(null));
    }

    @Override
    public void close() {
        closed.countDown();
    }
}
