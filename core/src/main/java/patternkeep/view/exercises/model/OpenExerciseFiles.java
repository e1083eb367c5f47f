package patternkeep.view.exercises.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.io.FileBackup;
import patternkeep.io.PrintableText;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.workspace.ExerciseWorkspace;
import patternkeep.usercode.JavaSourceOutline;
import patternkeep.usercode.SourceFile;
import patternkeep.view.editor.model.SyncedFile;

/** The learner's files of an open exercise. It notices when another program edits, adds or deletes one. */
public final class OpenExerciseFiles implements AutoCloseable {
    private static final float SECONDS_BETWEEN_SCANS = 1;

    private final Exercise exercise;
    private final ExerciseWorkspace workspace;
    private final Consumer<String> notices;
    private final Executor scanner = ExerciseServices.newWorker("exercise folder");
    private final List<SyncedFile> files = new ArrayList<>();
    private final Set<Path> unreadable = new HashSet<>();
    private final Path folder;

    /** Some editors delete a file while they save it. So a file counts as deleted only if it is missing twice. */
    private Set<Path> missingAtLastScan = Set.of();

    private @Nullable CompletableFuture<List<Path>> scan;
    private float secondsUntilScan = SECONDS_BETWEEN_SCANS;
    private boolean editedOutside;

    /**
     * Writes the starter first, if the learner has no file yet.
     *
     * @throws BadInputException if no file can be created or read
     */
    public OpenExerciseFiles(Exercise exercise, ExerciseWorkspace workspace, Consumer<String> notices) {
        this.exercise = exercise;
        this.workspace = workspace;
        this.notices = notices;
        List<Path> paths = new ArrayList<>(workspace.start(exercise));
        paths.sort(Comparator.comparingInt(this::tabRank));
        folder = workspace.folderOf(exercise);
        paths.forEach(this::openIfReadable);
        if (files.isEmpty()) {
            throw BadInputException.inFile(
                    folder.toString(), "no file can be opened. Correct the files, or move them to another folder");
        }
    }

    /** The files of the classes that the exercise names come first, in its order. */
    private int tabRank(Path file) {
        int index =
                exercise.classes().indexOf(String.valueOf(file.getFileName()).replace(".java", ""));
        return index < 0 ? Integer.MAX_VALUE : index;
    }

    /** Never empty. */
    public List<SyncedFile> files() {
        return List.copyOf(files);
    }

    /** The text in the editors now, saved or not. */
    public List<SourceFile> sources() {
        return files.stream().map(SyncedFile::source).toList();
    }

    public Path folder() {
        return folder;
    }

    /** Call it every frame. Returns whether another program has just changed the files. */
    public boolean update(float seconds) {
        files.forEach(SyncedFile::update);
        secondsUntilScan -= seconds;
        if (scan == null && secondsUntilScan <= 0) {
            secondsUntilScan = SECONDS_BETWEEN_SCANS;
            scan = CompletableFuture.supplyAsync(() -> workspace.filesOf(exercise), scanner);
        }
        if (scan == null || !scan.isDone()) {
            return false;
        }
        // A folder that cannot be listed now, such as one on a network drive, is tried again at the next scan.
        List<Path> found = scan.exceptionally(error -> List.of()).join();
        scan = null;
        List<SyncedFile> before = files();
        found.stream().filter(this::isInSamePlace).forEach(this::openIfReadable);
        closeDeletedFiles();
        boolean changed = editedOutside || !before.equals(files);
        editedOutside = false;
        return changed;
    }

    /** The exercise stays in its own folder, or in the IDE's project, for as long as it is open. */
    private boolean isInSamePlace(Path file) {
        Path ownFolder = workspace.ownFolderOf(exercise);
        return file.startsWith(ownFolder) == folder.equals(ownFolder);
    }

    /** The edit is reported after a new scan, because the edited file may use a file that is not open yet. */
    private void onOutsideEdit() {
        editedOutside = true;
        scan = null;
        secondsUntilScan = 0;
    }

    private void openIfReadable(Path path) {
        if (find(path).isPresent() || !Files.exists(path)) {
            return;
        }
        try {
            open(path, "");
        } catch (BadInputException error) {
            if (unreadable.add(path)) {
                notices.accept(error.getMessage());
            }
        }
    }

    private Optional<SyncedFile> find(Path path) {
        Path wanted = path.toAbsolutePath().normalize();
        return files.stream()
                .filter(file -> file.path().toAbsolutePath().normalize().equals(wanted))
                .findFirst();
    }

    private SyncedFile open(Path path, String textIfMissing) {
        SyncedFile file = SyncedFile.open(path, textIfMissing, notices);
        file.addOutsideEditListener(this::onOutsideEdit);
        files.add(file);
        return file;
    }

    private void closeDeletedFiles() {
        Set<Path> missing = new HashSet<>();
        for (SyncedFile file : files()) {
            if (file.isSaved() && Files.notExists(file.path())) {
                missing.add(file.path());
                if (missingAtLastScan.contains(file.path()) && files.size() > 1) {
                    close(file);
                }
            }
        }
        missingAtLastScan = missing;
    }

    private void close(SyncedFile file) {
        file.close();
        files.remove(file);
    }

    /**
     * Creates a file with an empty class.
     *
     * @throws BadInputException if the name is not valid or is in use, or the file cannot be written
     */
    public SyncedFile add(String typedName) {
        List<SourceFile> existing = new ArrayList<>(sources());
        existing.addAll(exercise.given());
        String name = NewClassName.check(typedName, existing);
        return open(folder.resolve(name + ".java"), packageLine() + "public class " + name + " {\n}\n");
    }

    /** Files in an IDE's project have a package line, and a new or reset file must have the same one. */
    private String packageLine() {
        String name = JavaSourceOutline.of(files.get(0).source()).packageName();
        return name.isEmpty() ? "" : "package " + name + ";\n\n";
    }

    /**
     * Puts the starter back. The learner's text is kept in copies, and notices say where.
     *
     * @throws BadInputException if a starter file cannot be written
     */
    public void reset() {
        String packageLine = packageLine();
        List<SyncedFile> added = new ArrayList<>(files);
        for (SourceFile starter : exercise.starter()) {
            String text = packageLine + starter.text();
            Path path = folder.resolve(starter.fileName());
            SyncedFile file = find(path).or(() -> findRenamed(starter, added)).orElseGet(() -> open(path, text));
            file.resetTo(text);
            added.remove(file);
        }
        // In an IDE's project, a file in another folder may also be used by other exercises.
        added.stream()
                .filter(file -> file.path().toAbsolutePath().startsWith(folder.toAbsolutePath()))
                .forEach(this::renameToCopy);
        scan = null;
    }

    /** A file may have any name, so it is also recognised by a class that it declares. */
    private static Optional<SyncedFile> findRenamed(SourceFile starter, List<SyncedFile> candidates) {
        List<String> types = JavaSourceOutline.of(starter).declaredTypes();
        return candidates.stream()
                .filter(file ->
                        JavaSourceOutline.of(file.source()).declaredTypes().equals(types))
                .findFirst();
    }

    private void renameToCopy(SyncedFile file) {
        close(file);
        try {
            notices.accept(PrintableText.escape(
                    "Your file " + file.path().getFileName() + " is kept as " + FileBackup.move(file.path()) + "."));
        } catch (IOException e) {
            notices.accept(PrintableText.escape(file.path() + " cannot be renamed, so it is still in the exercise."));
        }
    }

    @Override
    public void close() {
        files.forEach(SyncedFile::close);
    }
}
