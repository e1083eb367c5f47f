package patternkeep.learn.lessons.questions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** A question: the learner predicts the result of a script. The answers are expressions, evaluated after the run. */
public record LessonPredictionActivity(QuestionSetup setup, Row answer, List<WrongAnswer> wrongAnswers)
        implements QuestionActivity {
    /** Some rolls make a wrong answer equal to another answer. Such a roll is not used. */
    private static final int MIN_ROLLED_CHOICES = 3;

    /** The answer that a likely mistake leads to. */
    public record WrongAnswer(Row expression, LessonText explanation) {}

    @Override
    public Optional<AskedQuestion> ask(LessonPage page, QuestionForm form, Random random, LessonTracer tracer) {
        AskedQuestionBuilder builder = new AskedQuestionBuilder(page, setup, form, LessonText.EMPTY);
        Map<String, Choice> choices = new LinkedHashMap<>();
        choices.computeIfAbsent(
                builder.evaluate(answer), text -> new Choice(LessonText.of(text), true, LessonText.EMPTY));
        for (WrongAnswer wrong : wrongAnswers) {
            LessonText explanation = builder.fill(wrong.explanation());
            choices.computeIfAbsent(
                    builder.evaluate(wrong.expression()), text -> new Choice(LessonText.of(text), false, explanation));
        }
        return choices.size() < (setup.variables().isEmpty() ? 2 : MIN_ROLLED_CHOICES)
                ? Optional.empty()
                : Optional.of(builder.buildShuffled(AskedQuestion.AnswerMode.ONE_CHOICE, choices.values(), random));
    }
}
