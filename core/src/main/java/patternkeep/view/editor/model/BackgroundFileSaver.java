package patternkeep.view.editor.model;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.io.FileBackup;

/**
 * The half of a {@link SyncedFile} that uses the disk. One thread calls {@link #step}. The editor's thread hands over
 * texts through the volatile fields, so it never waits for the disk.
 */
final class BackgroundFileSaver {
    /** Windows refuses a save for a moment while another program reads the file. That needs no notice. */
    private static final int FAILURES_BEFORE_NOTICE = 2;

    private final Path path;
    private final PolledSourceFile file;
    private final Consumer<String> notices;
    private final Queue<TextToKeep> textsToKeep = new ConcurrentLinkedQueue<>();
    private int failures;

    /** The last text that was not typed in the editor. Only the editor's thread uses it. */
    private String loadedText;

    private volatile String editorText;
    private volatile String savedText;
    private volatile String error = "";

    /** An outside edit that the editor has not taken yet. Until it does, nothing is saved. */
    private volatile @Nullable String outsideText;

    /** A text that needs a numbered copy. The reason is the first sentence of the notice. */
    private record TextToKeep(String text, String reason) {}

    BackgroundFileSaver(Path path, PolledSourceFile file, String text, boolean onDisk, Consumer<String> notices) {
        this.path = path;
        this.file = file;
        this.notices = notices;
        this.editorText = text;
        this.loadedText = text;
        this.savedText = onDisk ? text : "";
    }

    void setEditorText(String text) {
        editorText = text;
    }

    /** The file is not saved again before the copy is on the disk. */
    void keepCopy(String text, String reason) {
        textsToKeep.add(new TextToKeep(text, reason));
    }

    /** On the editor's thread: gives an outside edit to {@code editor}, and returns whether there was one. */
    boolean deliverOutsideEdit(Consumer<String> editor) {
        String outside = outsideText;
        if (outside == null) {
            return false;
        }
        boolean differs = !outside.equals(editorText);
        if (differs && (!editorText.equals(savedText) || dropsTypedLines(outside))) {
            keepCopy(
                    editorText,
                    path.getFileName()
                            + " was changed here and in another program. You now see the other program's text.");
        }
        loadedText = outside;
        editorText = outside;
        savedText = outside;
        outsideText = null;
        editor.accept(outside);
        return differs;
    }

    /** The other program may have had an old text open, and saved it over lines that the editor had already saved. */
    private boolean dropsTypedLines(String outside) {
        Set<String> elsewhere =
                (loadedText + "\n" + outside).lines().map(String::strip).collect(Collectors.toSet());
        return editorText.lines().anyMatch(line -> !line.isBlank() && !elsewhere.contains(line.strip()));
    }

    boolean isSaved() {
        return editorText.equals(savedText) && textsToKeep.isEmpty();
    }

    Optional<String> error() {
        return Optional.of(error).filter(text -> !text.isEmpty());
    }

    /** Looks for an outside edit, and saves if {@code save} is true. */
    synchronized void step(boolean save) {
        try {
            if (outsideText == null) {
                // A change of only the line ends or the encoding is no edit.
                file.poll().filter(text -> !text.equals(savedText)).ifPresent(text -> outsideText = text);
            }
            if (save) {
                save();
                failures = 0;
                setError(
                        file.isMissing() ? path.getFileName() + " was deleted. Change the text to save it again." : "");
            }
        } catch (IOException | BadInputException e) {
            if (save && ++failures >= FAILURES_BEFORE_NOTICE) {
                setError("Cannot save " + path.getFileName() + ": " + reasonOf(e) + ". The game keeps trying.");
            }
        }
    }

    private void save() throws IOException {
        // Read first: a copy that was asked for before this text was set is then already in the queue.
        boolean mayWrite = outsideText == null;
        String text = editorText;
        for (TextToKeep kept = textsToKeep.peek(); kept != null; kept = textsToKeep.peek()) {
            writeCopy(path, kept);
            textsToKeep.remove();
        }
        if (mayWrite && !text.equals(savedText) && file.write(text)) {
            savedText = text;
        }
    }

    /** The last try before closing. What could not be saved goes beside the file, or to a temporary folder. */
    synchronized void rescueUnsavedText() {
        if (!editorText.equals(savedText)) {
            keepCopy(editorText, path.getFileName() + " could not be saved.");
        }
        for (TextToKeep kept = textsToKeep.poll(); kept != null; kept = textsToKeep.poll()) {
            try {
                writeCopyAnywhere(kept);
            } catch (IOException e) {
                notices.accept("Your last changes to " + path.getFileName() + " are lost: " + reasonOf(e) + ".");
            }
        }
    }

    private void writeCopyAnywhere(TextToKeep kept) throws IOException {
        try {
            writeCopy(path, kept);
        } catch (IOException e) {
            writeCopy(Files.createTempDirectory("patternkeep").resolve(String.valueOf(path.getFileName())), kept);
        }
    }

    private void writeCopy(Path beside, TextToKeep kept) throws IOException {
        Files.createDirectories(beside.toAbsolutePath().resolveSibling(""));
        Path copy = FileBackup.copy(beside, file.encode(kept.text()));
        notices.accept(kept.reason() + " Your text is kept in " + copy);
    }

    private void setError(String text) {
        if (!text.isEmpty() && !text.equals(error)) {
            notices.accept(text);
        }
        error = text;
    }

    static String reasonOf(Exception e) {
        if (e instanceof BadInputException bad) {
            return bad.reason();
        }
        if (e instanceof AccessDeniedException) {
            return "the file or its folder is read-only, or another program uses it";
        }
        // The message of a FileSystemException names the temporary file, which is a new one at each try.
        String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
        return reason == null ? "the disk reported an error" : reason;
    }
}
