package patternkeep.tools.storage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/** A lock on a file that holds nothing else. The system lifts it when the process dies, however it dies. */
public final class Claim implements Closeable {
    // Static, as the locks belong to the whole process: closing any channel to a file would lift its lock.
    private static final Set<Path> HELD = new HashSet<>();
    private static final Duration RETRY_AFTER = Duration.ofMillis(5);

    private final Path file;
    private final FileChannel channel;

    private Claim(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Empty if someone holds it. The file's folder must exist. */
    public static Optional<Claim> take(Path file) throws IOException {
        return lock(file, false, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    public static Claim await(Path file, Duration patience) throws IOException {
        for (long tries = patience.dividedBy(RETRY_AFTER); tries > 0; tries--) {
            Optional<Claim> claim = take(file);
            if (claim.isPresent()) {
                return claim.get();
            }
            LockSupport.parkNanos(RETRY_AFTER.toNanos());
        }
        throw new FileSystemException(file.toString(), null, "another copy of the game does not let go of it");
    }

    /** Only looks, and so works on a read-only disk too. */
    public static boolean isHeld(Path file) {
        try {
            Optional<Claim> look = lock(file, true, StandardOpenOption.READ);
            look.ifPresent(Claim::close);
            return look.isEmpty();
        } catch (IOException e) {
            return false;
        }
    }

    private static Optional<Claim> lock(Path file, boolean shared, StandardOpenOption... options) throws IOException {
        Path real = file.toAbsolutePath().resolveSibling(".").toRealPath().resolve(file.getFileName());
        synchronized (HELD) {
            if (!HELD.add(real)) {
                return Optional.empty();
            }
        }
        Claim claim;
        try {
            claim = new Claim(real, FileChannel.open(real, options));
        } catch (IOException e) {
            forget(real);
            throw e;
        }
        if (claim.tryLock(shared)) {
            return Optional.of(claim);
        }
        claim.close();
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

    private static void forget(Path file) {
        synchronized (HELD) {
            HELD.remove(file);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException expected) {
            // Nothing was written, so nothing is lost.
        }
        forget(file);
    }
}
