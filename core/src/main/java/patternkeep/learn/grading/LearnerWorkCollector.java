package patternkeep.learn.grading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseLibrary;
import patternkeep.usercode.SourceFile;

/** Finds the learner's own files for each exercise, to hand them in. */
final class LearnerWorkCollector {
    private final Path home;
    private final List<Path> codePaths;
    private final Consumer<String> warnings;

    LearnerWorkCollector(Path home, List<Path> codePaths, Consumer<String> warnings) {
        this.home = home;
        this.codePaths = codePaths;
        this.warnings = warnings;
    }

    /** The files of each exercise that the learner has worked on, by its id. A project comes before the other places. */
    Map<String, List<SourceFile>> collect() {
        List<SubmittedSource> projects = new ArrayList<>();
        for (Path path : codePaths) {
            if (!Files.exists(path)) {
                throw BadInputException.inFile(path.toString(), "no such file or folder");
            }
            projects.addAll(read(path));
        }
        List<SubmittedSource> codeFolder = read(home.resolve("code"));
        Map<String, List<SubmittedSource>> exerciseFolders = readExerciseFolders();
        Map<String, List<SourceFile>> work = new LinkedHashMap<>();
        for (Exercise exercise : ExerciseLibrary.all(home, skipped -> {})) {
            List<SubmittedSource> own = exerciseFolders.getOrDefault(exercise.id(), List.of());
            exerciseFolders.remove(exercise.id());
            List<ExerciseAnswer> answers = Stream.of(
                            ExerciseAnswer.find(exercise, projects),
                            answerInOwnFolder(exercise, own),
                            ExerciseAnswer.find(exercise, codeFolder))
                    .flatMap(Optional::stream)
                    .filter(answer -> !answer.unchanged())
                    .toList();
            if (!answers.isEmpty()) {
                warnOfOtherVersions(exercise, answers);
                work.put(
                        exercise.id(),
                        answers.get(0).files().stream()
                                .sorted(Comparator.comparing(SourceFile::name))
                                .toList());
            }
        }
        // What is left was opened from a teacher's folder that is not known here. Its starter is not known either.
        exerciseFolders.forEach((id, sources) ->
                work.put(id, sources.stream().map(SubmittedSource::file).toList()));
        return work;
    }

    /** Every file in an exercise's own folder belongs to it, even one that nothing uses yet. */
    private Optional<ExerciseAnswer> answerInOwnFolder(Exercise exercise, List<SubmittedSource> own) {
        Optional<ExerciseAnswer> answer = ExerciseAnswer.findWithUnusedFiles(exercise, own);
        if (answer.isPresent() || own.isEmpty()) {
            return answer;
        }
        // The learner may have renamed the class. That cannot pass, but the teacher should still get the work.
        warnings.accept("No file in the folder of " + exercise.id() + " declares the class "
                + String.join(" or ", exercise.classes()) + ", so these files cannot pass.");
        List<SourceFile> files = own.stream().map(SubmittedSource::file).toList();
        return Optional.of(new ExerciseAnswer(files, own.get(0).path(), List.of(), false));
    }

    private void warnOfOtherVersions(Exercise exercise, List<ExerciseAnswer> answers) {
        ExerciseAnswer chosen = answers.get(0);
        List<String> others = new ArrayList<>(chosen.otherVersions());
        answers.stream().filter(answer -> !chosen.includes(answer)).forEach(answer -> others.add(answer.mainFile()));
        if (!others.isEmpty()) {
            warnings.accept("You have more than one version of " + exercise.id() + ". Packed: " + chosen.mainFile()
                    + ". Not packed: " + String.join(", ", others) + ".");
        }
    }

    private Map<String, List<SubmittedSource>> readExerciseFolders() {
        Path parent = home.resolve("my-exercises");
        Map<String, List<SubmittedSource>> byId = new LinkedHashMap<>();
        for (Path file : javaFilesIn(parent)) {
            Path relative = parent.relativize(file);
            if (relative.getNameCount() > 1) {
                readFile(file)
                        .ifPresent(source -> byId.computeIfAbsent(
                                        relative.getName(0).toString(), none -> new ArrayList<>())
                                .add(source));
            }
        }
        return byId;
    }

    private List<SubmittedSource> read(Path fileOrFolder) {
        return javaFilesIn(fileOrFolder).stream()
                .flatMap(file -> readFile(file).stream())
                .toList();
    }

    private static List<Path> javaFilesIn(Path fileOrFolder) {
        return Files.exists(fileOrFolder) ? SourceFile.find(fileOrFolder) : List.of();
    }

    private Optional<SubmittedSource> readFile(Path file) {
        try {
            return Optional.of(SubmittedSource.of(
                    SourceFile.read(file), 0, 0, file.toFile().lastModified()));
        } catch (BadInputException error) {
            warnings.accept("Not packed: " + GradeRow.describe(error));
            return Optional.empty();
        }
    }
}
