package patternkeep.view.editor.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import patternkeep.io.UserFileReader;
import patternkeep.usercode.SourceFile;

/**
 * A document that is kept equal to a file. A background thread saves it as it changes, and looks for edits by other
 * programs. If both have changed, the other program's text is loaded, and the editor's is kept as a numbered copy.
 */
public final class SyncedFile implements AutoCloseable {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final int POLLS_BETWEEN_SAVES = 5;

    private final Path path;
    private final TextDocument document;
    private final BackgroundFileSaver saver;
    private final List<Runnable> outsideEditListeners = new ArrayList<>();
    private volatile boolean closed;

    /** Starts no thread. The caller must call {@link #step}. */
    SyncedFile(Path path, String textIfMissing, Consumer<String> notices) {
        this.path = path;
        PolledSourceFile file = new PolledSourceFile(path);
        Optional<String> found;
        try {
            found = file.load();
        } catch (IOException e) {
            throw UserFileReader.readError(path.toString(), e);
        }
        document = TextDocument.editable(found.orElse(textIfMissing));
        saver = new BackgroundFileSaver(path, file, document.text(), found.isPresent(), notices);
        document.addChangeListener(() -> saver.setEditorText(document.text()));
        saver.step(true);
    }

    /** Creates the file if it is missing. {@code notices} is called from any thread. */
    public static SyncedFile open(Path path, String textIfMissing, Consumer<String> notices) {
        SyncedFile file = new SyncedFile(path, textIfMissing, notices);
        Thread thread = new Thread(file::pollUntilClosed, "editor-file");
        thread.setDaemon(true);
        thread.start();
        return file;
    }

    private void pollUntilClosed() {
        for (long polls = 1; !closed; polls++) {
            step(polls % POLLS_BETWEEN_SAVES == 0);
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    void step(boolean save) {
        saver.step(save);
    }

    public Path path() {
        return path;
    }

    public TextDocument document() {
        return document;
    }

    /** The text in the editor, whether it is saved or not. */
    public SourceFile source() {
        return new SourceFile(path.toString(), document.text());
    }

    /** Call this on each frame. It loads an outside edit, as a change that can be undone. */
    public void update() {
        if (saver.deliverOutsideEdit(document::replaceAll)) {
            outsideEditListeners.forEach(Runnable::run);
        }
    }

    public void addOutsideEditListener(Runnable listener) {
        outsideEditListeners.add(listener);
    }

    public boolean isSaved() {
        return saver.isSaved();
    }

    /** Why the text is not on the disk, for as long as that lasts. */
    public Optional<String> saveError() {
        return saver.error();
    }

    /** Replaces the text, and keeps the old one as a numbered copy. */
    public void resetTo(String starter) {
        if (!document.text().equals(TextDocument.withLineFeeds(starter))) {
            saver.keepCopy(document.text(), path.getFileName() + " was reset.");
            document.replaceAll(starter);
        }
    }

    /** Waits until the text is on the disk, or until it is clear that it cannot be saved. That takes under a second. */
    public void flush() {
        for (int polls = 0; polls <= PolledSourceFile.POLLS_TO_TRUST_EMPTY + 2 && !isSaved(); polls++) {
            LockSupport.parkNanos(polls == 0 ? 0 : POLL_NANOS);
            step(true);
            update();
            if (saveError().isPresent()) {
                break;
            }
        }
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            outsideEditListeners.clear();
            flush();
            saver.rescueUnsavedText();
        }
    }
}
