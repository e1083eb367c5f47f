package patternkeep.view.usercode;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    /** A large project on a slow drive is polled less often, so that polling takes a small share of the time. */
    private static final int REST_PER_WORK = 30;

    private static final Duration MAX_POLL_INTERVAL = Duration.ofSeconds(2);

    private final AtomicReference<@Nullable LoadedUserCode> result = new AtomicReference<>();
    private final CountDownLatch closed = new CountDownLatch(1);
    private LoadedUserCode latest;
    private String stampAtLastPoll;
    private Duration lastPollTime = Duration.ZERO;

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
        if (!stampAtLastPoll.equals(latest.stamp())) {
            return POLL_INTERVAL;
        }
        Duration shortest = latest.sources().isEmpty() ? POLL_INTERVAL_WITHOUT_CODE : POLL_INTERVAL;
        Duration rest = Collections.min(List.of(lastPollTime.multipliedBy(REST_PER_WORK), MAX_POLL_INTERVAL));
        return Collections.max(List.of(shortest, rest));
    }

    /** An editor may save by renaming, or in two steps. So the files are read only when two polls agree. */
    void poll() {
        long start = System.nanoTime();
        String stamp = latest.locations().stamp();
        lastPollTime = Duration.ofNanos(System.nanoTime() - start);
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
        // A file that could not be read is only among the problems.
        Set<String> existing = Stream.concat(
                        loaded.sources().stream().map(SourceFile::name),
                        CodeProblemBanner.problemsOf(loaded).stream()
                                .map(problem -> problem.position().file()))
                .collect(Collectors.toSet());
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
