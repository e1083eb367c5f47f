package patternkeep.learn.lessons.parser;

import java.util.List;
import patternkeep.io.BadInputException;
import patternkeep.io.MultipleErrorsException;
import patternkeep.learn.lessons.model.Lesson;

/** All the errors that were found while a lesson was parsed. */
public final class InvalidLessonException extends MultipleErrorsException {
    private static final long serialVersionUID = 1;

    private final transient Lesson readablePart;

    InvalidLessonException(List<BadInputException> errors, Lesson readablePart) {
        super(errors);
        this.readablePart = readablePart;
    }

    /** The pages that could be parsed, so that they can be checked for more errors. It may have no page. */
    public Lesson readablePart() {
        return readablePart;
    }
}
