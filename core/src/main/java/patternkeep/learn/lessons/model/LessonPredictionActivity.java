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
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** An activity: the learner predicts the result of a script. Its numbers are chosen at random each time. */
public record LessonPredictionActivity(
        PageScript script,
        List<SourceExcerpt> sources,
        List<RandomVariable> variables,
        Row answer,
        List<WrongAnswer> wrongAnswers)
        implements PageActivity {
    private static final int MAX_ROLLS = 40;
    private static final int MIN_CHOICES = 3;

    /** {@code $name} in the page's scripts and text becomes one of the values. */
    public record RandomVariable(String name, List<String> values) {}

    /** The answer that a likely mistake leads to. */
    public record WrongAnswer(Row expression, LessonText explanation) {}

    /** An answer that the learner can choose. The correct one has no explanation. */
    public record Choice(String text, boolean correct, LessonText explanation) {}

    /** A prediction with its numbers filled in. The run is finished already: show it only after the learner answers. */
    public record Question(
            PageScript script,
            RecordedLessonScriptRun run,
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

    /** Rolls again if the numbers give too few different choices. */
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
        for (RandomVariable variable : variables) {
            List<String> values = variable.values();
            rolled.put(variable.name(), values.get(random.nextInt(values.size())));
        }
        return text -> PageScript.fillPlaceholders(text, rolled);
    }

    private Question ask(LessonPage page, UnaryOperator<String> withRolls, Random random) {
        PageScript rolled = script.mapText(withRolls);
        RecordedLessonScriptRun run = rolled.start();
        LessonText introduction = run.fill(page.introduction().mapText(withRolls));
        run.play();
        Function<Row, String> value = row -> run.evaluate(new Row(row.position(), withRolls.apply(row.text())));
        Map<String, Choice> choices = new LinkedHashMap<>();
        choices.computeIfAbsent(value.apply(answer), text -> new Choice(text, true, LessonText.EMPTY));
        for (WrongAnswer wrong : wrongAnswers) {
            LessonText explanation = run.fill(wrong.explanation().mapText(withRolls));
            choices.computeIfAbsent(value.apply(wrong.expression()), text -> new Choice(text, false, explanation));
        }
        List<Choice> shuffled = new ArrayList<>(choices.values());
        Collections.shuffle(shuffled, random);
        return new Question(
                rolled, run, introduction, run.fill(page.conclusion().mapText(withRolls)), shuffled);
    }
}
