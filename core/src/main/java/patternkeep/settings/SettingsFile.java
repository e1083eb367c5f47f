package patternkeep.settings;

import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import patternkeep.io.AtomicFileWriter;

/** Holds the current settings, and saves them in the background. A problem with the file never stops the game. */
public final class SettingsFile implements AutoCloseable {
    private static final String NAME = "settings.toml";
    private static final long CLOSE_TIMEOUT_SECONDS = 10;

    private final SettingsFileStore saver;
    private final ExecutorService executor = Executors.newSingleThreadExecutor(SettingsFile::saverThread);
    private final AtomicBoolean saveWaiting = new AtomicBoolean();
    private volatile Settings current;

    SettingsFile(Path home, Consumer<String> notices, SettingsFileStore.Disk disk) {
        saver = new SettingsFileStore(home.resolve(NAME), disk, notices);
        current = saver.saved();
    }

    /** Reads {@code settings.toml} in the folder, and changes nothing on disk. Notices may come from any thread. */
    public static SettingsFile open(Path home, Consumer<String> notices) {
        return new SettingsFile(home, notices, AtomicFileWriter::write);
    }

    public Settings current() {
        return current;
    }

    /** Makes the settings current at once, and saves them in the background unless this file is closed. */
    public synchronized void update(Settings settings) {
        current = settings;
        // One waiting save is enough for any number of updates, because it writes the latest settings.
        if (!executor.isShutdown() && !saveWaiting.getAndSet(true)) {
            executor.execute(() -> {
                saveWaiting.set(false);
                saver.save(current);
            });
        }
    }

    /** Waits for the last save, but only for a limited time, so that a hung disk cannot stop the game from exiting. */
    @Override
    public void close() {
        stopAfterLastSave();
        try {
            if (!executor.awaitTermination(CLOSE_TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                saver.report("the disk does not answer; the latest changes may not be saved");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void stopAfterLastSave() {
        if (!executor.isShutdown()) {
            executor.execute(() -> saver.retryIfFailed(current));
            executor.shutdown();
        }
    }

    private static Thread saverThread(Runnable work) {
        Thread thread = new Thread(work, "settings-saver");
        thread.setDaemon(true);
        return thread;
    }
}
