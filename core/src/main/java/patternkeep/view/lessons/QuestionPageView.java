package patternkeep.view.lessons;

import java.util.Optional;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.view.ui.FocusableWidget;

/** A lesson page with one question. After a wrong answer, it asks another form of the question. */
final class QuestionPageView extends AskedQuestionView {
    private boolean missed;

    QuestionPageView(Context context, Lesson lesson) {
        super(context, lesson);
        ask(page);
    }

    @Override
    void onAnswer(boolean right) {
        missed = !right;
        done |= right && history.rightAnswersNeeded(page) == 0;
    }

    @Override
    Optional<FocusableWidget> nextQuestionButton() {
        if (history.hasFreshForm(page)) {
            String text = missed || done ? "Try another question" : "Answer one more to finish this page";
            return Optional.of(button(AGAIN, text, () -> ask(page)));
        }
        return Optional.of(button(AGAIN, missed ? "Try again" : "Ask me again", () -> ask(page)));
    }

    @Override
    void addTo(LessonPageLayout layout) {
        addQuestionTo(layout, () -> {});
    }
}
