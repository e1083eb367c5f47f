package patternkeep.settings;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import patternkeep.io.FileBackup;

/** Saves without losing anything that the user wrote, before the game started or since. For one thread at a time. */
final class SettingsSaver {
    private final Path path;
    private final SettingsDisk disk;
    private final SettingsNotifier notifier;
    private SettingsFileState lastSeen;
    /** What was in force at the last save. What differs from it is what the player has changed since. */
    private Settings saved;

    private boolean backedUp;
    private boolean failing;

    SettingsSaver(Path path, SettingsDisk disk, SettingsNotifier notifier) {
        this.path = path;
        this.disk = disk;
        this.notifier = notifier;
        lastSeen = SettingsFileState.read(path, new SettingsFileState.Missing());
        saved = lastSeen.contents().settings();
        notifier.reportProblems(lastSeen.contents());
    }

    Settings saved() {
        return saved;
    }

    void save(Settings wanted) {
        try {
            reloadIfChanged();
            if (lastSeen.contents().newerVersionNotice().isEmpty()) {
                write(wanted);
            }
            failing = false;
        } catch (IOException e) {
            if (!failing) {
                notifier.report("cannot save: " + SettingsDisk.causeOf(e) + "; changes last until you quit");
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
        SettingsFileState now = SettingsFileState.read(path, lastSeen);
        if (now.equals(lastSeen)) {
            return;
        }
        lastSeen = now;
        backedUp = false;
        if (now.contents().fromFile()) {
            notifier.report("edited while the game was running; the edits take effect at the next start");
        }
        notifier.reportProblems(now.contents());
    }

    private void write(Settings wanted) throws IOException {
        ParsedSettings old = lastSeen.contents();
        Settings merged = old.fromFile() ? merge(wanted, old) : wanted;
        // The game must be able to read back what it writes.
        boolean tooLarge = !ParsedSettings.fitsLimits(old.writer().write(merged));
        SettingsWriter writer = tooLarge ? new SettingsWriter() : old.writer();
        byte[] bytes = writer.write(merged).getBytes(StandardCharsets.UTF_8);
        if (!backedUp && (tooLarge || old.problems().hasErrors() || overridesAnEdit(merged))) {
            backUp();
        }
        disk.write(path, bytes);
        lastSeen = new SettingsFileState.Read(ByteBuffer.wrap(bytes), ParsedSettings.justWritten(merged, writer));
        saved = wanted;
        backedUp = false;
    }

    /** Lays only the player's changes over the file, so that edits made by hand meanwhile stay. */
    private Settings merge(Settings wanted, ParsedSettings file) {
        Settings merged = file.settings();
        for (SettingField field : SettingFields.ALL) {
            if (field.differs(wanted, saved)) {
                merged = field.copy(wanted, merged);
            }
        }
        return merged;
    }

    private boolean overridesAnEdit(Settings merged) {
        Settings inFile = lastSeen.contents().settings();
        return SettingFields.ALL.stream()
                .anyMatch(field -> field.differs(inFile, saved) && field.differs(inFile, merged));
    }

    private void backUp() throws IOException {
        if (lastSeen instanceof SettingsFileState.Missing) {
            return;
        }
        Path backup = lastSeen instanceof SettingsFileState.Read read
                ? FileBackup.copy(path, read.bytes().array())
                : FileBackup.move(path);
        backedUp = true;
        notifier.report("the old file is kept as " + backup);
    }
}
