package patternkeep.settings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import patternkeep.io.FileBackup;
import patternkeep.io.PrintableText;

/**
 * Loads and saves the settings file without losing what the user wrote in it, even while the game was running. Only
 * {@link #report} may be called from several threads.
 */
final class SettingsFileStore {
    private static final int MAX_NOTICES = 100;

    private final Path path;
    private final Disk disk;
    private final Consumer<String> notices;
    private final Set<String> sentNotices = ConcurrentHashMap.newKeySet();
    private SettingsFileContents lastSeen;
    /** The settings at the last save. Whatever differs from them, the player has changed in the game since. */
    private Settings saved;

    private boolean backedUp;
    private boolean failing;

    /** Writes the file. Tests use a slow or a full disk. */
    @FunctionalInterface
    interface Disk {
        void write(Path file, byte[] bytes) throws IOException;
    }

    SettingsFileStore(Path path, Disk disk, Consumer<String> notices) {
        this.path = path;
        this.disk = disk;
        this.notices = notices;
        lastSeen = SettingsFileContents.read(path, null);
        saved = lastSeen.settings();
        lastSeen.problems().messages().forEach(this::sendNotice);
    }

    Settings saved() {
        return saved;
    }

    void save(Settings wanted) {
        try {
            reloadIfChanged();
            if (!lastSeen.problems().isNewerVersion()) {
                write(wanted);
            }
            failing = false;
        } catch (IOException e) {
            if (!failing) {
                report("cannot save: " + SettingsFileContents.causeOf(e) + "; changes are lost when you quit");
            }
            failing = true;
        }
    }

    /** One more try, in case the disk has recovered. */
    void retryIfFailed(Settings wanted) {
        if (failing) {
            save(wanted);
        }
    }

    private void reloadIfChanged() {
        SettingsFileContents now = SettingsFileContents.read(path, lastSeen);
        if (now.equals(lastSeen)) {
            return;
        }
        lastSeen = now;
        backedUp = false;
        if (now.status() == SettingsFileContents.Status.PARSED) {
            report("edited while the game was running; the edits are used at the next start");
        }
        now.problems().messages().forEach(this::sendNotice);
    }

    private void write(Settings wanted) throws IOException {
        SettingsFileContents old = lastSeen;
        Settings merged = old.status() == SettingsFileContents.Status.PARSED ? merge(wanted, old) : wanted;
        // The game must be able to read back what it writes.
        boolean tooLarge = !SettingsFileContents.fitsLimits(old.writer().write(merged));
        SettingsWriter writer = tooLarge ? new SettingsWriter() : old.writer();
        byte[] bytes = writer.write(merged).getBytes(StandardCharsets.UTF_8);
        if (!backedUp && (tooLarge || old.problems().hasErrors() || overridesAnEdit(merged))) {
            backUp();
        }
        disk.write(path, bytes);
        lastSeen = SettingsFileContents.justWritten(bytes, merged, writer);
        saved = wanted;
        backedUp = false;
    }

    /** Applies only the player's changes to the file's settings, so that edits made by hand are kept. */
    private Settings merge(Settings wanted, SettingsFileContents file) {
        Settings merged = file.settings();
        for (SettingField<?> field : KnownSettingsFileKeys.all()) {
            if (field.differs(wanted, saved)) {
                merged = field.copy(wanted, merged);
            }
        }
        return merged;
    }

    private boolean overridesAnEdit(Settings merged) {
        Settings inFile = lastSeen.settings();
        return KnownSettingsFileKeys.all().stream()
                .anyMatch(field -> field.differs(inFile, saved) && field.differs(inFile, merged));
    }

    private void backUp() throws IOException {
        if (lastSeen.status() == SettingsFileContents.Status.MISSING) {
            return;
        }
        byte[] bytes = lastSeen.bytes();
        Path backup = bytes != null ? FileBackup.copy(path, bytes) : FileBackup.move(path);
        backedUp = true;
        report("the old file is kept as " + backup);
    }

    /** Sends a notice about the file as a whole. */
    void report(String cause) {
        sendNotice(path + ": " + cause);
    }

    /** Sends each notice only once, and at most {@link #MAX_NOTICES} in all. */
    private void sendNotice(String notice) {
        if (sentNotices.size() < MAX_NOTICES && sentNotices.add(notice)) {
            notices.accept(PrintableText.escape(notice));
        }
    }
}
