package patternkeep.tools.settings;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import patternkeep.tools.storage.Aside;

/** Saves without losing anything that the user wrote, before the game started or since. For one thread at a time. */
final class Store {
    private final Path path;
    private final Disk disk;
    private final Notices notices;
    private OnDisk seen;
    /** What was in force at the last save. What differs from it is what the player has changed since. */
    private Settings saved;

    private boolean keptAside;
    private boolean failing;

    Store(Path path, Disk disk, Notices notices) {
        this.path = path;
        this.disk = disk;
        this.notices = notices;
        seen = OnDisk.at(path, new OnDisk.Missing());
        saved = seen.contents().settings();
        notices.about(seen.contents());
    }

    Settings saved() {
        return saved;
    }

    void save(Settings wanted) {
        try {
            lookAgain();
            if (seen.contents().tooNew().isEmpty()) {
                write(wanted);
            }
            failing = false;
        } catch (IOException e) {
            if (!failing) {
                notices.aboutFile("cannot save: " + Disk.causeOf(e) + "; changes last until you quit");
            }
            failing = true;
        }
    }

    /** One more try, in case the disk has recovered. */
    void retry(Settings wanted) {
        if (failing) {
            save(wanted);
        }
    }

    private void lookAgain() {
        OnDisk now = OnDisk.at(path, seen);
        if (now.equals(seen)) {
            return;
        }
        seen = now;
        keptAside = false;
        if (now.contents().usable()) {
            notices.aboutFile("edited while the game was running; the edits take effect at the next start");
        }
        notices.about(now.contents());
    }

    private void write(Settings wanted) throws IOException {
        Contents old = seen.contents();
        Settings merged = old.usable() ? merge(wanted, old) : wanted;
        // The game must be able to read back what it writes.
        boolean overgrown = !Contents.fits(old.layout().write(merged));
        Layout layout = overgrown ? new Layout() : old.layout();
        byte[] bytes = layout.write(merged).getBytes(StandardCharsets.UTF_8);
        if (!keptAside && (overgrown || old.findings().lossy() || overridesAnEdit(merged))) {
            keepAside();
        }
        disk.write(path, bytes);
        seen = new OnDisk.Read(ByteBuffer.wrap(bytes), Contents.clean(merged, layout));
        saved = wanted;
        keptAside = false;
    }

    /** Lays only the player's changes over the file, so that edits made by hand meanwhile stay. */
    private Settings merge(Settings wanted, Contents file) {
        Settings merged = file.settings();
        for (Field field : Fields.ALL) {
            if (field.differs(wanted, saved)) {
                merged = field.copy(wanted, merged);
            }
        }
        return merged;
    }

    private boolean overridesAnEdit(Settings merged) {
        Settings inFile = seen.contents().settings();
        return Fields.ALL.stream().anyMatch(field -> field.differs(inFile, saved) && field.differs(inFile, merged));
    }

    private void keepAside() throws IOException {
        if (seen instanceof OnDisk.Missing) {
            return;
        }
        Path kept =
                seen instanceof OnDisk.Read read ? Aside.copy(path, read.bytes().array()) : Aside.move(path);
        keptAside = true;
        notices.aboutFile("the old file is kept as " + kept);
    }
}
