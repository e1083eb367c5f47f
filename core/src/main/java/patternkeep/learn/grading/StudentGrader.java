package patternkeep.learn.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;
import patternkeep.learn.exercises.CheckResult;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.Judge;
import patternkeep.learn.exercises.Verdict;
import patternkeep.usercode.CodeProblem;

/** Judges one student's work, and gives at least one row. */
final class StudentGrader {
    private static final int MAX_LISTED = 3;

    private final StudentWork work;
    private final Judge judge;

    StudentGrader(StudentWork work, Judge judge) {
        this.work = work;
        this.judge = judge;
    }

    /** One row for each exercise, also where the work is missing. */
    List<GradeRow> gradeEach(List<Exercise> exercises) {
        return exercises.stream()
                .map(exercise -> ExerciseAnswer.find(exercise, work.sources())
                        .map(answer -> grade(exercise, answer))
                        .or(() -> rowForUnusableFile(exercise))
                        .orElseGet(() -> failed(exercise, whyMissing("No file declares " + classesOf(exercise)), "")))
                .toList();
    }

    /** One row for each exercise that the student worked on. */
    List<GradeRow> gradeAttempted(List<Exercise> exercises) {
        List<GradeRow> attempted = new ArrayList<>();
        List<GradeRow> unchanged = new ArrayList<>();
        for (Exercise exercise : exercises) {
            ExerciseAnswer.find(exercise, work.sources())
                    .ifPresentOrElse(
                            answer -> (answer.unchanged() ? unchanged : attempted).add(grade(exercise, answer)),
                            () -> rowForUnusableFile(exercise).ifPresent(attempted::add));
        }
        if (!attempted.isEmpty() || !unchanged.isEmpty()) {
            // A project holds every starter, so these rows would hide the real work.
            return attempted.isEmpty() ? unchanged : attempted;
        }
        String problem = whyMissing("No file declares the class of an exercise");
        return List.of(new GradeRow(work.student(), "", false, 0, 0, problem, "", note(problem), work.selfReport()));
    }

    private GradeRow grade(Exercise exercise, ExerciseAnswer answer) {
        if (answer.unchanged()) {
            return rowForUnreadableFile(exercise)
                    .orElseGet(() -> failed(exercise, "The starter was not changed.", answer.mainFile()));
        }
        Verdict verdict;
        try {
            verdict = judge.judge(exercise, answer.files());
        } catch (BadInputException error) {
            return failed(exercise, GradeRow.describe(error), answer.mainFile());
        } catch (RuntimeException error) {
            // Even a bug that this student's code reveals in the game must not cost the other students their rows.
            return failed(exercise, "The judge failed on this code: " + error, answer.mainFile());
        }
        String problem = problemOf(verdict);
        String others = answer.otherVersions().isEmpty()
                ? ""
                : "The newest version was judged. Not judged: " + listed(answer.otherVersions(), ", ") + ". ";
        return new GradeRow(
                work.student(),
                exercise.id(),
                verdict.passed(),
                verdict.checksPassed(),
                verdict.checks().size(),
                problem,
                answer.mainFile(),
                (others + note(problem)).strip(),
                work.selfReport());
    }

    /** The first thing to mend. */
    private static String problemOf(Verdict verdict) {
        if (!verdict.problems().isEmpty()) {
            CodeProblem first = verdict.problems().get(0);
            return "The code cannot run. " + shortPlace(first.position()) + ": " + first.message();
        }
        return verdict.checks().stream()
                .filter(check -> !check.passed())
                .findFirst()
                .map(StudentGrader::problemOf)
                .orElse("");
    }

    private static String problemOf(CheckResult check) {
        return "Failed \"" + check.name() + "\": " + check.message();
    }

    /** The row has the whole path in another column. */
    private static String shortPlace(FilePosition position) {
        return position.file().substring(position.file().lastIndexOf('/') + 1) + ":" + position.line();
    }

    /** For a file that is named after one of the exercise's classes, but cannot be read or does not declare it. */
    private Optional<GradeRow> rowForUnusableFile(Exercise exercise) {
        return rowForUnreadableFile(exercise)
                .or(() -> work.sources().stream()
                        .filter(source -> isNamedFor(exercise, source.path()))
                        .findFirst()
                        .map(source -> failed(
                                exercise, "The file does not declare " + classesOf(exercise) + ".", source.path())));
    }

    private Optional<GradeRow> rowForUnreadableFile(Exercise exercise) {
        return work.errors().stream()
                .filter(error -> isNamedFor(exercise, error.position().file()))
                .findFirst()
                .map(error -> failed(
                        exercise, GradeRow.describe(error), error.position().file()));
    }

    private static boolean isNamedFor(Exercise exercise, String path) {
        String name = UploadName.classNameOf(path);
        return SpellChecker.normalise(path).endsWith(".java")
                && exercise.classes().stream().anyMatch(name::equalsIgnoreCase);
    }

    private String whyMissing(String noSuchClass) {
        if (!work.errors().isEmpty()) {
            String errors =
                    listed(work.errors().stream().map(GradeRow::describe).toList(), " ");
            return work.sources().isEmpty() ? errors : noSuchClass + ". Not read: " + errors;
        }
        return work.sources().isEmpty() ? "No Java file was handed in." : noSuchClass + ".";
    }

    private static String classesOf(Exercise exercise) {
        return "the class " + String.join(" or ", exercise.classes());
    }

    private GradeRow failed(Exercise exercise, String problem, String file) {
        int checks = exercise.checkNames().size();
        return new GradeRow(
                work.student(), exercise.id(), false, 0, checks, problem, file, note(problem), work.selfReport());
    }

    /** What the teacher should also know, and the problem does not say. */
    private String note(String problem) {
        List<String> unread = work.errors().stream()
                .map(GradeRow::describe)
                .filter(error -> !problem.contains(error))
                .toList();
        Stream<String> errors = unread.isEmpty() ? Stream.empty() : Stream.of("Not read: " + listed(unread, " "));
        return Stream.concat(work.notes().stream().limit(MAX_LISTED), errors).collect(Collectors.joining(" "));
    }

    private static String listed(List<String> items, String separator) {
        String first = items.stream().limit(MAX_LISTED).collect(Collectors.joining(separator));
        return items.size() <= MAX_LISTED ? first : first + " (and " + (items.size() - MAX_LISTED) + " more)";
    }
}
