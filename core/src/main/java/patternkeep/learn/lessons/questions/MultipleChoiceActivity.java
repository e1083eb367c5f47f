package patternkeep.learn.lessons.questions;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import patternkeep.learn.lessons.model.AskedQuestion;
import patternkeep.learn.lessons.model.AskedQuestion.Choice;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.QuestionActivity;
import patternkeep.learn.lessons.model.QuestionForm;
import patternkeep.learn.lessons.model.QuestionSetup;
import patternkeep.lens.LessonTracer;

/** A question whose right and wrong answers the author wrote, such as "Which pattern is this?". */
public record MultipleChoiceActivity(QuestionSetup setup, List<Wording> wordings) implements QuestionActivity {
    /** One form of the question, before any rolled value is filled in. */
    public record Wording(LessonText prompt, List<String> code, List<Choice> choices) {}

    @Override
    public int wordingCount() {
        return wordings.size();
    }

    /** All wordings have the same mode, so that the mode does not tell how many answers are right. */
    private AskedQuestion.AnswerMode mode() {
        boolean several = wordings.stream()
                .anyMatch(wording ->
                        wording.choices().stream().filter(Choice::correct).count() > 1);
        return several ? AskedQuestion.AnswerMode.ALL_RIGHT_CHOICES : AskedQuestion.AnswerMode.ONE_CHOICE;
    }

    @Override
    public Optional<AskedQuestion> ask(LessonPage page, QuestionForm form, Random random, LessonTracer tracer) {
        Wording wording = wordings.get(form.wording());
        AskedQuestionBuilder builder = new AskedQuestionBuilder(page, setup, form, wording.prompt());
        List<Choice> choices = wording.choices().stream()
                .map(choice ->
                        new Choice(builder.fill(choice.text()), choice.correct(), builder.fill(choice.explanation())))
                .toList();
        // Rolled values can make two answers equal.
        if (choices.stream().map(choice -> choice.text().plainText()).distinct().count() < choices.size()) {
            return Optional.empty();
        }
        return Optional.of(builder.withCode(wording.code()).buildShuffled(mode(), choices, random));
    }
}
