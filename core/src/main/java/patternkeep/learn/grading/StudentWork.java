package patternkeep.learn.grading;

import java.util.List;
import java.util.Optional;
import patternkeep.io.BadInputException;

/**
 * What was read from one student's submission.
 *
 * @param errors one for each file or zip that could not be read
 * @param selfReport empty if the student's work is not a hand-in
 */
record StudentWork(
        String student,
        List<SubmittedSource> sources,
        List<BadInputException> errors,
        List<String> notes,
        Optional<SelfReport> selfReport) {}
