package patternkeep.tools.settings;

import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import patternkeep.tools.storage.AtomicFile;

/** The settings in force, and the file that keeps them. No trouble with the file ever stops the game. */
public final class SettingsFile implements AutoCloseable {
    private static final String NAME = "settings.toml";
    private static final long SECONDS_TO_FINISH = 10;

    private final Notices notices;
    private final Store store;
    private final ExecutorService saver = Executors.newSingleThreadExecutor(SettingsFile::saverThread);
    private final AtomicBoolean saveWaiting = new AtomicBoolean();
    private volatile Settings current;

    SettingsFile(Path home, Consumer<String> listener, Disk disk) {
        Path path = home.resolve(NAME);
        notices = new Notices(path, listener);
        store = new Store(path, disk, notices);
        current = store.saved();
    }

    /** Reads {@code settings.toml} in the folder, and changes nothing on disk. Notices may come from any thread. */
    public static SettingsFile open(Path home, Consumer<String> notices) {
        return new SettingsFile(home, notices, AtomicFile::write);
    }

    public Settings current() {
        return current;
    }

    /** Puts the settings in force at once, and saves them in the background unless the file is closed. */
    public synchronized void update(Settings settings) {
        current = settings;
        // One waiting save serves any number of updates, since it takes the latest when its turn comes.
        if (!saver.isShutdown() && !saveWaiting.getAndSet(true)) {
            saver.execute(() -> {
                saveWaiting.set(false);
                store.save(current);
            });
        }
    }

    /** Finishes the pending save. A disk that hangs can delay the exit, but not prevent it. */
    @Override
    public void close() {
        stopAfterLastSave();
        try {
            if (!saver.awaitTermination(SECONDS_TO_FINISH, TimeUnit.SECONDS)) {
                notices.aboutFile("the disk does not answer; the latest changes may not be saved");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void stopAfterLastSave() {
        if (!saver.isShutdown()) {
            saver.execute(() -> store.retry(current));
            saver.shutdown();
        }
    }

    private static Thread saverThread(Runnable work) {
        Thread thread = new Thread(work, "settings-saver");
        thread.setDaemon(true);
        return thread;
    }
}
