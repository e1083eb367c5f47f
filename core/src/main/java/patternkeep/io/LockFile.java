package patternkeep.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/** A lock between processes, held on an empty file. The operating system releases it when the process ends. */
public final class LockFile implements Closeable {
    // Static, because a lock belongs to the whole process: closing any channel to the file would release it.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();
    private static final Duration RETRY_AFTER = Duration.ofMillis(5);

    private final Path file;
    private final FileChannel channel;

    private LockFile(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Empty if the lock is already held. The file's folder must exist. */
    public static Optional<LockFile> tryAcquire(Path file) throws IOException {
        return lock(file, false, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    public static LockFile acquire(Path file, Duration timeout) throws IOException {
        for (long tries = timeout.dividedBy(RETRY_AFTER); tries > 0; tries--) {
            Optional<LockFile> lock = tryAcquire(file);
            if (lock.isPresent()) {
                return lock.get();
            }
            LockSupport.parkNanos(RETRY_AFTER.toNanos());
        }
        throw new FileSystemException(file.toString(), null, "another copy of the game is using it");
    }

    /** Writes nothing, so it also works on a read-only disk. */
    public static boolean isHeld(Path file) {
        try {
            Optional<LockFile> probe = lock(file, true, StandardOpenOption.READ);
            probe.ifPresent(LockFile::close);
            return probe.isEmpty();
        } catch (IOException e) {
            return false;
        }
    }

    private static Optional<LockFile> lock(Path file, boolean shared, StandardOpenOption... options)
            throws IOException {
        Path real = file.toAbsolutePath().resolveSibling(".").toRealPath().resolve(file.getFileName());
        if (!HELD.add(real)) {
            return Optional.empty();
        }
        LockFile lock;
        try {
            lock = new LockFile(real, FileChannel.open(real, options));
        } catch (IOException e) {
            HELD.remove(real);
            throw e;
        }
        if (lock.tryLock(shared)) {
            return Optional.of(lock);
        }
        lock.close();
        return Optional.empty();
    }

    private boolean tryLock(boolean shared) {
        try {
            return channel.tryLock(0, Long.MAX_VALUE, shared) != null;
        } catch (IOException e) {
            // Some network disks have no locks. Saving without one is better than not saving.
            return true;
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException expected) {
            // Nothing was written, so nothing is lost.
        }
        HELD.remove(file);
    }
}
