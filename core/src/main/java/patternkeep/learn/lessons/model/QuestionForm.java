package patternkeep.learn.lessons.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One way to ask a question: one of its wordings, and a value for each of its random variables.
 *
 * @param wording counts from 0
 */
public record QuestionForm(int wording, Map<String, String> values) {
    private static final int ROLLS_PER_WORDING = 40;

    static List<QuestionForm> sample(int wordingCount, List<QuestionSetup.RandomVariable> variables, Random random) {
        List<Integer> wordings =
                new ArrayList<>(IntStream.range(0, wordingCount).boxed().toList());
        Collections.shuffle(wordings, random);
        Set<QuestionForm> forms = new LinkedHashSet<>();
        for (int roll = 0; roll < ROLLS_PER_WORDING; roll++) {
            wordings.forEach(wording -> forms.add(new QuestionForm(wording, roll(variables, random))));
        }
        return List.copyOf(forms);
    }

    private static Map<String, String> roll(List<QuestionSetup.RandomVariable> variables, Random random) {
        Map<String, String> rolled = new HashMap<>();
        for (QuestionSetup.RandomVariable variable : variables) {
            List<String> values = variable.values();
            rolled.put(variable.name(), values.get(random.nextInt(values.size())));
        }
        return Map.copyOf(rolled);
    }

    /** Replaces each {@code $name} with its rolled value. */
    public String fill(String text) {
        return PageScript.fillPlaceholders(text, values);
    }

    public LessonText fill(LessonText text) {
        return text.mapText(this::fill);
    }

    public PageScript fill(PageScript script) {
        return script.mapText(this::fill);
    }
}
