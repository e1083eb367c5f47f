package patternkeep.learn.lessons.questions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import patternkeep.io.BadInputException;
import patternkeep.learn.lessons.model.AskedQuestion;
import patternkeep.learn.lessons.model.AskedQuestion.Choice;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.QuestionActivity;
import patternkeep.learn.lessons.model.QuestionForm;
import patternkeep.lens.LessonTracer;

/**
 * How well a learner does who reads no question, and always chooses the longest answer, the shortest, or one position.
 *
 * <p>Each wording counts as one trial, because its author wrote it once: its rolls and shuffles are averaged. If the
 * author has no habit, a trial is right with the probability p of a random guess, and its variance is at most
 * p(1 - p). A way of guessing is reported when it beats chance by more than two standard deviations of the sum. An
 * author with no habit gets that for about one way in forty.
 */
public record GuessingFigures(List<Figure> figures) {
    /** Running a script is slow, so a question that has one is asked less often. */
    private static final int SAMPLES_WITH_SCRIPT = 4;

    private static final int SAMPLES_WITHOUT_SCRIPT = 40;
    private static final int POSITIONS = 6;
    private static final double TOLERATED_DEVIATIONS = 2;
    /** One or two right guesses show no habit, however unlikely they are. */
    private static final int MIN_RIGHT_TO_WARN = 3;

    /**
     * The result of one way of guessing.
     *
     * @param guess such as "the longest answer"
     * @param right how many of the questions it answers rightly, on average
     * @param chance the same for a random guess
     */
    public record Figure(String guess, int questions, double right, double chance, double variance) {
        public double limit() {
            return chance + TOLERATED_DEVIATIONS * Math.sqrt(variance);
        }

        public boolean beatsChance() {
            return right > limit() && right >= MIN_RIGHT_TO_WARN;
        }

        public String describe() {
            return String.format(
                    Locale.ROOT,
                    "%s is right in %.1f of %d questions (by chance %.1f, limit %.1f)",
                    guess,
                    right,
                    questions,
                    chance,
                    limit());
        }

        private Figure plus(Figure other) {
            return new Figure(
                    guess,
                    questions + other.questions,
                    right + other.right,
                    chance + other.chance,
                    variance + other.variance);
        }
    }

    /** The figures are the same each time. A page that has an error is left out, because verifying reports it. */
    public static GuessingFigures of(Lesson lesson, LessonTracer tracer) {
        List<Figure> all = new ArrayList<>();
        for (LessonPage page : lesson.pages()) {
            if (page.activity() instanceof QuestionActivity activity) {
                for (List<AskedQuestion> samples : samplesByWording(page, activity, tracer)) {
                    guesses()
                            .forEach((name, guess) ->
                                    measure(name, guess, samples).ifPresent(all::add));
                }
            }
        }
        return sum(all);
    }

    /** Adds up the figures that are about the same way of guessing. */
    public static GuessingFigures sum(List<Figure> figures) {
        Map<String, Figure> sums = new LinkedHashMap<>();
        figures.forEach(figure -> sums.merge(figure.guess(), figure, Figure::plus));
        return new GuessingFigures(List.copyOf(sums.values()));
    }

    public List<String> warnings() {
        return figures.stream()
                .filter(Figure::beatsChance)
                .map(figure -> figure.describe() + "; change some answers, so that a learner cannot guess them")
                .toList();
    }

    private static Collection<List<AskedQuestion>> samplesByWording(
            LessonPage page, QuestionActivity activity, LessonTracer tracer) {
        Random random = new Random(page.title().hashCode());
        Map<Integer, List<AskedQuestion>> samples = new TreeMap<>();
        List<QuestionForm> forms = activity.forms(random);
        int perWording = activity.setup().hasScript() ? SAMPLES_WITH_SCRIPT : SAMPLES_WITHOUT_SCRIPT;
        try {
            for (int i = 0; i < perWording * activity.wordingCount(); i++) {
                QuestionForm form = forms.get(i % forms.size());
                activity.ask(page, form, random, tracer)
                        .ifPresent(question -> samples.computeIfAbsent(form.wording(), none -> new ArrayList<>())
                                .add(question));
            }
        } catch (BadInputException error) {
            return List.of();
        }
        return samples.values();
    }

    /** Each way of guessing gives the choices that it cannot tell apart. It gives none if it does not apply. */
    private static Map<String, UnaryOperator<List<Choice>>> guesses() {
        Map<String, UnaryOperator<List<Choice>>> guesses = new LinkedHashMap<>();
        guesses.put(
                "the longest answer",
                choices -> best(choices, choice -> choice.text().plainText().length()));
        guesses.put(
                "the shortest answer",
                choices -> best(choices, choice -> -choice.text().plainText().length()));
        guesses.put("the last answer", choices -> List.of(choices.get(choices.size() - 1)));
        IntStream.range(0, POSITIONS)
                .forEach(index -> guesses.put(
                        "answer number " + (index + 1),
                        choices -> choices.stream().skip(index).limit(1).toList()));
        return guesses;
    }

    private static List<Choice> best(List<Choice> choices, ToIntFunction<Choice> score) {
        int highest = choices.stream().mapToInt(score).max().orElseThrow();
        return choices.stream()
                .filter(choice -> score.applyAsInt(choice) == highest)
                .toList();
    }

    private static Optional<Figure> measure(
            String name, UnaryOperator<List<Choice>> guess, List<AskedQuestion> samples) {
        List<List<Choice>> offered = samples.stream()
                .map(AskedQuestion::choices)
                .filter(choices -> !guess.apply(choices).isEmpty())
                .toList();
        if (offered.isEmpty()) {
            return Optional.empty();
        }
        double right = offered.stream().map(guess).collect(Collectors.averagingDouble(GuessingFigures::shareRight));
        double chance = offered.stream().collect(Collectors.averagingDouble(GuessingFigures::shareRight));
        return Optional.of(new Figure(name, 1, right, chance, chance * (1 - chance)));
    }

    private static double shareRight(List<Choice> choices) {
        return (double) choices.stream().filter(Choice::correct).count() / choices.size();
    }
}
