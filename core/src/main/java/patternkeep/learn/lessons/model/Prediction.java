package patternkeep.learn.lessons.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import patternkeep.learn.lessons.source.SourceExcerpt;
import patternkeep.script.lesson.SourceBlock;

/** The learner predicts what a sketch will come to, on numbers that are rolled afresh. */
public record Prediction(
        PageScript script,
        List<SourceExcerpt> sources,
        List<RandomVariable> variables,
        SourceBlock.Row answer,
        List<WrongAnswer> wrongAnswers)
        implements PageActivity {
    private static final int MAX_ROLLS = 40;
    private static final int MIN_CHOICES = 3;

    /** {@code $name} in the page's scripts and text becomes one of the values. */
    public record RandomVariable(String name, List<String> values) {}

    /** What somebody would answer who had one thing wrong. */
    public record WrongAnswer(SourceBlock.Row expression, LessonText explanation) {}

    /** An answer on offer. The right one has no explanation of its own. */
    public record Choice(String text, boolean correct, LessonText explanation) {}

    /** The riddle with its numbers. The performance has been played, and is not to be shown before the answer. */
    public record Question(
            PageScript script,
            PageScriptRun run,
            LessonText introduction,
            LessonText conclusion,
            List<Choice> choices) {
        public String answer() {
            return choices.stream()
                    .filter(Choice::correct)
                    .findFirst()
                    .orElseThrow()
                    .text();
        }
    }

    /** Rolls again if too many of the mistakes happen to give the right answer, or each other's. */
    public Question ask(LessonPage page, Random random) {
        for (int attempt = 0; attempt < MAX_ROLLS; attempt++) {
            Question question = ask(page, roll(random), random);
            if (question.choices().size() >= MIN_CHOICES) {
                return question;
            }
        }
        throw answer.error("no roll gives " + MIN_CHOICES + " different choices; add a 'wrong' line");
    }

    private UnaryOperator<String> roll(Random random) {
        Map<String, String> rolled = new HashMap<>();
        variables.forEach(roll -> rolled.put(
                roll.name(), roll.values().get(random.nextInt(roll.values().size()))));
        return text -> Placeholders.fill(text, rolled);
    }

    private Question ask(LessonPage page, UnaryOperator<String> numbers, Random random) {
        PageScript rolled = script.mapText(numbers);
        PageScriptRun run = rolled.start();
        LessonText before = run.fill(page.introduction().mapText(numbers));
        run.play();
        Function<SourceBlock.Row, String> value =
                row -> run.evaluate(new SourceBlock.Row(row.position(), numbers.apply(row.text())));
        Map<String, Choice> choices = new LinkedHashMap<>();
        choices.computeIfAbsent(value.apply(answer), text -> new Choice(text, true, LessonText.EMPTY));
        for (WrongAnswer wrong : wrongAnswers) {
            LessonText explanation = run.fill(wrong.explanation().mapText(numbers));
            choices.computeIfAbsent(value.apply(wrong.expression()), text -> new Choice(text, false, explanation));
        }
        List<Choice> shuffled = new ArrayList<>(choices.values());
        Collections.shuffle(shuffled, random);
        return new Question(rolled, run, before, run.fill(page.conclusion().mapText(numbers)), shuffled);
    }
}
