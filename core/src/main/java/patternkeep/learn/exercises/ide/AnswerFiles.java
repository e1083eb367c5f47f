package patternkeep.learn.exercises.ide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseSourceSelector;
import patternkeep.usercode.CodeProblem;
import patternkeep.usercode.SourceFile;

/**
 * A learner's answer to one exercise, as found in the files and folders that the learner named.
 *
 * @param files the files that declare the exercise's classes, and the files that those use
 * @param problems what could not be read. If there are no files, there is at least one problem, which says why
 */
public record AnswerFiles(List<SourceFile> files, List<CodeProblem> problems) {

    public static AnswerFiles read(Exercise exercise, List<Path> paths) {
        List<CodeProblem> problems = new ArrayList<>();
        List<SourceFile> all = new ArrayList<>();
        for (Path file : javaFilesIn(paths, problems)) {
            try {
                all.add(SourceFile.read(file));
            } catch (BadInputException error) {
                problems.add(problemOf(error));
            }
        }
        List<SourceFile> selected = ExerciseSourceSelector.select(exercise, all);
        if (selected.isEmpty() && problems.isEmpty()) {
            problems.add(classIsMissing(exercise, paths.get(0)));
        }
        return new AnswerFiles(selected, problems);
    }

    /** A file is listed once, even if it was named both alone and through its folder. */
    static Collection<Path> javaFilesIn(List<Path> paths, List<CodeProblem> problems) {
        Map<Path, Path> files = new LinkedHashMap<>();
        for (Path path : paths) {
            try {
                SourceFile.find(path)
                        .forEach(file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file));
            } catch (BadInputException error) {
                problems.add(problemOf(error));
            }
        }
        return files.values();
    }

    private static CodeProblem problemOf(BadInputException error) {
        return new CodeProblem(error.position(), 0, error.reason());
    }

    private static CodeProblem classIsMissing(Exercise exercise, Path path) {
        String where =
                Files.isDirectory(path) ? "no .java file in this folder declares " : "this file does not declare ";
        return new CodeProblem(
                FilePosition.startOf(path.toString()),
                0,
                where + String.join(" or ", exercise.classes()) + ". The exercise " + exercise.id()
                        + " needs that exact name. Check the name of your class, and the path.");
    }
}
