package patternkeep.learn.lessons.model;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import patternkeep.io.BadInputException;
import patternkeep.lens.LessonTracer;

/** An activity: the learner answers a question. Most questions have several forms, so that they can be asked again. */
public non-sealed interface QuestionActivity extends PageActivity {
    /** What all kinds of question have. */
    QuestionSetup setup();

    /** How many forms the author wrote. Rolled values multiply them. */
    default int wordingCount() {
        return 1;
    }

    /** Whether {@link #ask} traces the run. The first trace takes too long for the window's thread. */
    default boolean needsTrace() {
        return false;
    }

    /** Returns nothing if the rolled values give too few different choices. */
    Optional<AskedQuestion> ask(LessonPage page, QuestionForm form, Random random, LessonTracer tracer);

    /** Asks the first of these forms that has enough choices. */
    default AskedQuestion askFirstOf(LessonPage page, List<QuestionForm> forms, Random random, LessonTracer tracer) {
        for (QuestionForm form : forms) {
            Optional<AskedQuestion> question = ask(page, form, random, tracer);
            if (question.isPresent()) {
                return question.get();
            }
        }
        throw new BadInputException(setup().position(), "there are too few different choices; add a 'wrong' line");
    }

    /** Different forms in a random order. Each wording comes once before any comes twice. */
    default List<QuestionForm> forms(Random random) {
        return QuestionForm.sample(wordingCount(), setup().variables(), random);
    }
}
