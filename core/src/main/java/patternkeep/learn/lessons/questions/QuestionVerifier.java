package patternkeep.learn.lessons.questions;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import patternkeep.io.BadInputException;
import patternkeep.learn.lessons.model.AskedQuestion;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.MasteryTestActivity;
import patternkeep.learn.lessons.model.QuestionActivity;
import patternkeep.learn.lessons.model.QuestionForm;
import patternkeep.lens.LessonTracer;

/** Asks many forms of a question, and explains each, so that its author finds an error before a learner does. */
public final class QuestionVerifier {
    private static final int FORMS_TO_TRY = 12;

    private QuestionVerifier() {}

    /** Throws {@link BadInputException} at the first error. Other kinds of page are not checked. */
    public static void verify(Lesson lesson, LessonPage page, LessonTracer tracer) {
        if (page.activity() instanceof QuestionActivity activity) {
            verify(page, activity, tracer);
        } else if (page.activity() instanceof MasteryTestActivity test) {
            int count = test.questions(lesson, page).size();
            if (count < MasteryTestSession.STREAK_TO_PASS) {
                throw new BadInputException(
                        page.position(),
                        "a test needs at least " + MasteryTestSession.STREAK_TO_PASS
                                + " question pages, but this one has " + count
                                + "; add questions to its chapter or its pool");
            }
        }
    }

    private static void verify(LessonPage page, QuestionActivity activity, LessonTracer tracer) {
        Set<String> answers = new HashSet<>();
        for (AskedQuestion question : sample(page, activity, Math.max(FORMS_TO_TRY, activity.wordingCount()), tracer)) {
            // Tracing is slow, so a run is traced again only if the author's steps must be found in it.
            if (answers.add(question.answer()) || !activity.setup().steps().isEmpty()) {
                question.run().ifPresent(run -> requireExplanation(page, run, tracer));
            }
        }
        boolean computed = activity instanceof LessonPredictionActivity || activity instanceof NextCallActivity;
        if (computed && !activity.setup().variables().isEmpty() && answers.size() == 1) {
            throw new BadInputException(
                    activity.setup().position(),
                    "the answer was the same on every roll that was tried; roll something that changes it");
        }
    }

    /** Asks up to {@code limit} different forms, and at least one. The result is the same each time. */
    static List<AskedQuestion> sample(LessonPage page, QuestionActivity activity, int limit, LessonTracer tracer) {
        Random random = new Random(page.title().hashCode());
        List<QuestionForm> forms = activity.forms(random);
        List<AskedQuestion> asked = forms.stream()
                .flatMap(form -> activity.ask(page, form, random, tracer).stream())
                .limit(limit)
                .toList();
        return asked.isEmpty() ? List.of(activity.askFirstOf(page, forms, random, tracer)) : asked;
    }

    private static void requireExplanation(LessonPage page, AskedQuestion.Run run, LessonTracer tracer) {
        if (RunNarrator.explain(run, tracer).isEmpty()) {
            throw new BadInputException(
                    page.position(), "the run has no call to step through; name some in a 'calls' block");
        }
    }
}
