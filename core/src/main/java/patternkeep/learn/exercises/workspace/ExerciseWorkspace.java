package patternkeep.learn.exercises.workspace;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import patternkeep.io.AtomicFileWriter;
import patternkeep.io.BadInputException;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseSourceSelector;
import patternkeep.usercode.SourceFile;

/**
 * Finds the learner's files for an exercise. They are in {@code my-exercises/ID} in the per-user folder, unless a
 * {@code --code} path, such as an IDE's project, declares the exercise's class.
 */
public final class ExerciseWorkspace {
    private final Path home;
    private final List<Path> codePaths;

    public ExerciseWorkspace(Path home, List<Path> codePaths) {
        this.home = home;
        this.codePaths = List.copyOf(codePaths);
    }

    /** Empty if the exercise was not started. It writes nothing. */
    public List<Path> filesOf(Exercise exercise) {
        List<Path> inProject = filesInCodePaths(exercise);
        return inProject.isEmpty() ? javaFilesIn(ownFolderOf(exercise)) : inProject;
    }

    /** The folder in which a new file of this exercise belongs. */
    public Path folderOf(Exercise exercise) {
        List<Path> inProject = filesInCodePaths(exercise);
        return inProject.isEmpty()
                ? ownFolderOf(exercise)
                : Objects.requireNonNull(inProject.get(0).toAbsolutePath().getParent());
    }

    /** The folder in the per-user folder. No other exercise uses its files. */
    public Path ownFolderOf(Exercise exercise) {
        return home.resolve("my-exercises").resolve(exercise.id());
    }

    /**
     * Writes the starter if the learner has no file yet, and returns the learner's files. A starter file that is
     * missing later is not written again, because the learner may have renamed or deleted it on purpose.
     *
     * @throws BadInputException if a file cannot be written
     */
    public List<Path> start(Exercise exercise) {
        if (filesOf(exercise).isEmpty()) {
            for (SourceFile starter : exercise.starter()) {
                write(ownFolderOf(exercise).resolve(starter.fileName()), starter.text());
            }
        }
        return filesOf(exercise);
    }

    static void write(Path file, String text) {
        try {
            AtomicFileWriter.write(file, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw BadInputException.inFile(
                    file.toString(), "the file cannot be written. Check that you may write to its folder");
        }
    }

    private List<Path> filesInCodePaths(Exercise exercise) {
        Map<SourceFile, Path> paths = readAll(codePaths);
        return ExerciseSourceSelector.select(exercise, List.copyOf(paths.keySet())).stream()
                .map(source -> Objects.requireNonNull(paths.get(source)))
                .toList();
    }

    /** A file that cannot be read is left out. It may belong to another exercise, and the game warns of it at start. */
    static Map<SourceFile, Path> readAll(List<Path> filesOrFolders) {
        Map<SourceFile, Path> paths = new LinkedHashMap<>();
        for (Path fileOrFolder : filesOrFolders) {
            for (Path file : javaFilesIn(fileOrFolder)) {
                try {
                    paths.put(SourceFile.read(file), file);
                } catch (BadInputException expected) {
                    // See the method's comment.
                }
            }
        }
        return paths;
    }

    private static List<Path> javaFilesIn(Path fileOrFolder) {
        return Files.exists(fileOrFolder) ? SourceFile.find(fileOrFolder) : List.of();
    }
}
