package patternkeep.learn.grading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.learn.exercises.CheckResult;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseLibrary;
import patternkeep.learn.exercises.Judge;
import patternkeep.learn.exercises.Verdict;
import patternkeep.usercode.SourceFile;

/** Grades with a judge that compiles nothing, for tests about which files reach the judge. */
final class GradingFixture {
    static final String GOOD = "public class CapShield { int good; }\n";
    static final String BAD = "public class CapShield { int bad; }\n";
    static final String GOOD_RAGE = "public class Rage { int good; }\n";

    static final Exercise CAP_SHIELD = ExerciseLibrary.find("cap-shield", Path.of("no-home"));
    static final Exercise RAGE = ExerciseLibrary.find("rage", Path.of("no-home"));
    static final List<Exercise> EXERCISES = List.of(CAP_SHIELD, RAGE);

    /** Passes files that have a field "good", and no field "bad". */
    static final Judge WORD_JUDGE = (exercise, files) -> {
        String text = String.join("", files.stream().map(SourceFile::text).toList());
        boolean passed = text.contains("int good;") && !text.contains("int bad;");
        CheckResult result =
                new CheckResult("It is good", passed, passed ? "" : "It is bad.", Optional.empty(), List.of(), 1);
        return new Verdict(exercise.id(), List.of(), List.of(result));
    };

    private GradingFixture() {}

    static List<GradeRow> grade(Path folderOrZip) {
        return grade(folderOrZip, ClassGrader.forAttempted(EXERCISES), List.of(WORD_JUDGE));
    }

    static List<GradeRow> grade(Path folderOrZip, ClassGrader grader, List<Judge> judges) {
        List<GradeRow> rows = new ArrayList<>();
        try (ClassSubmissions students = ClassSubmissions.open(folderOrZip, EXERCISES, Optional.empty())) {
            grader.grade(students, judges, rows::addAll);
        }
        return rows;
    }

    static List<GradeRow> gradeZip(Path folder, byte[] zip) throws IOException {
        return grade(Files.write(folder.resolve("download.zip"), zip));
    }

    /** Each row as {@code student|exercise|passed}. */
    static List<String> results(List<GradeRow> rows) {
        return rows.stream()
                .map(row -> row.student() + "|" + row.exercise() + "|" + row.passed())
                .toList();
    }
}
