package patternkeep.tools.lessons;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import patternkeep.tools.console.Passage;

/** The learner predicts what a sketch will come to, on numbers that are rolled afresh. */
public record Riddle(Sketch sketch, List<Excerpt> sources, List<Roll> rolls, Passage.Row answer, List<Mistake> mistakes)
        implements Activity {
    private static final int ATTEMPTS = 40;
    private static final int LEAST_CHOICES = 3;

    /** {@code $name} in the page's scripts and text becomes one of the values. */
    record Roll(String name, List<String> values) {}

    /** What somebody would answer who had one thing wrong. */
    record Mistake(Passage.Row expression, Prose why) {}

    /** An answer on offer. The right one has no explanation of its own. */
    public record Choice(String text, boolean right, Prose why) {}

    /** The riddle with its numbers. The performance has been played, and is not to be shown before the answer. */
    public record Question(Sketch sketch, Performance performance, Prose before, Prose after, List<Choice> choices) {
        public String answer() {
            return choices.stream()
                    .filter(Choice::right)
                    .findFirst()
                    .orElseThrow()
                    .text();
        }
    }

    /** Rolls again if too many of the mistakes happen to give the right answer, or each other's. */
    public Question pose(Leaf leaf, Random dice) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Question question = pose(leaf, roll(dice), dice);
            if (question.choices().size() >= LEAST_CHOICES) {
                return question;
            }
        }
        throw answer.fault("no roll gives " + LEAST_CHOICES + " different choices; add a 'wrong' line");
    }

    private UnaryOperator<String> roll(Random dice) {
        Map<String, String> rolled = new HashMap<>();
        rolls.forEach(roll -> rolled.put(
                roll.name(), roll.values().get(dice.nextInt(roll.values().size()))));
        return text -> Blanks.fill(text, rolled);
    }

    private Question pose(Leaf leaf, UnaryOperator<String> numbers, Random dice) {
        Sketch rolled = sketch.rewritten(numbers);
        Performance performance = rolled.perform();
        Prose before = performance.fill(leaf.before().rewritten(numbers));
        performance.play();
        Function<Passage.Row, String> value =
                row -> performance.value(new Passage.Row(row.place(), numbers.apply(row.text())));
        Map<String, Choice> choices = new LinkedHashMap<>();
        choices.computeIfAbsent(value.apply(answer), text -> new Choice(text, true, Prose.EMPTY));
        for (Mistake mistake : mistakes) {
            Prose why = performance.fill(mistake.why().rewritten(numbers));
            choices.computeIfAbsent(value.apply(mistake.expression()), text -> new Choice(text, false, why));
        }
        List<Choice> shuffled = new ArrayList<>(choices.values());
        Collections.shuffle(shuffled, dice);
        return new Question(
                rolled, performance, before, performance.fill(leaf.after().rewritten(numbers)), shuffled);
    }
}
