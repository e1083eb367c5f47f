package patternkeep.learn.grading;

import java.util.List;
import java.util.OptionalInt;
import patternkeep.io.BadInputException;

/**
 * What was read from one student's submission.
 *
 * @param errors one for each file or zip that could not be read
 * @param lessonsRead the number that the student's hand-in reports
 */
record StudentWork(
        String student,
        List<SubmittedSource> sources,
        List<BadInputException> errors,
        List<String> notes,
        OptionalInt lessonsRead) {}
