package patternkeep.learn.grading;

import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/**
 * One student's result in one exercise.
 *
 * @param exercise empty if the student has no work for any exercise
 * @param problem empty if the exercise is passed
 * @param file the file that was judged
 * @param selfReport empty if the student's work is not a hand-in
 */
public record GradeRow(
        String student,
        String exercise,
        boolean passed,
        int checksPassed,
        int checks,
        String problem,
        String file,
        String note,
        Optional<SelfReport> selfReport) {
    /** Leaves out the line and the column of an error about a whole file. */
    static String describe(BadInputException error) {
        FilePosition position = error.position();
        boolean wholeFile = position.equals(FilePosition.startOf(position.file()));
        return (wholeFile ? position.file() : position.toString()) + ": " + error.reason() + ".";
    }
}
