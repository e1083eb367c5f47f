package patternkeep.learn.lessons.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import patternkeep.io.BadInputException;
import patternkeep.script.lesson.ScriptSourceLines;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/**
 * An activity: the learner picks cards and puts them in order. This list, the hand, becomes part of the script.
 * Any hand that meets the goals wins.
 *
 * @param maxCards how many cards may be in play
 * @param solution one hand that wins
 * @param wrongHand a tempting hand that loses
 */
public record CardOrderingChallenge(
        PageScript script,
        List<Card> cards,
        int maxCards,
        List<Card> startingHand,
        List<Goal> goals,
        List<LessonText> hints,
        List<Card> solution,
        List<Card> wrongHand,
        HandOrder order)
        implements PageActivity {
    public static final String CARDS_PLACEHOLDER = "cards";

    private static final String NOT_MET = "× Goal not met: ";

    /** A card that the learner can pick, and the script that it adds to the run. */
    public record Card(String id, String label, Row script) {}

    /**
     * Something that must be true after the run.
     *
     * @param result says what happened if the goal is not met. If it is empty, a sentence is made from the condition
     */
    public record Goal(Row condition, LessonText text, LessonText result) {}

    /**
     * What the order of a hand means.
     *
     * @param top a label for the top of the hand, such as "hit first". Both labels are empty if the author gave none
     * @param reversed whether the script of the bottom card runs first
     */
    public record HandOrder(String top, String bottom, boolean reversed) {}

    /**
     * The result of running one hand.
     *
     * @param goalsMet one value for each goal
     * @param outcomes one sentence for each goal, with the real values if it is not met
     * @param error why the run stopped early, if it did
     */
    public record Attempt(
            PageScript script,
            RecordedLessonScriptRun run,
            List<Boolean> goalsMet,
            List<LessonText> outcomes,
            Optional<BadInputException> error) {
        public boolean isWon() {
            return !goalsMet.contains(false);
        }
    }

    /** Shows the scene before any card is played. */
    public RecordedLessonScriptRun runSceneOnly() {
        return new PageScript(script.pattern(), script.scene(), ScriptSourceLines.EMPTY, List.of()).start();
    }

    /** The script with these cards in place of {@code $cards}. */
    private PageScript scriptWith(List<Card> topFirst) {
        List<Card> hand = new ArrayList<>(topFirst);
        if (order.reversed()) {
            Collections.reverse(hand);
        }
        List<Row> rows = new ArrayList<>();
        String words = hand.stream().map(card -> card.script().text()).collect(Collectors.joining(" "));
        for (Row row : script.run().rows()) {
            if (row.text().strip().equalsIgnoreCase("$" + CARDS_PLACEHOLDER)) {
                hand.forEach(card -> rows.addAll(statementsOf(card.script())));
            } else {
                rows.add(new Row(
                        row.position(), PageScript.fillPlaceholders(row.text(), Map.of(CARDS_PLACEHOLDER, words))));
            }
        }
        return new PageScript(script.pattern(), script.scene(), new ScriptSourceLines(rows), script.calls());
    }

    private static List<Row> statementsOf(Row script) {
        return Arrays.stream(script.text().split(";"))
                .map(text -> new Row(script.position(), text))
                .toList();
    }

    /** A hand whose script fails loses, and the attempt holds the error. */
    public Attempt attempt(List<Card> hand) {
        PageScript withCards = scriptWith(hand);
        RecordedLessonScriptRun run = runSceneOnly();
        try {
            run = withCards.start();
            run.play();
            List<Boolean> met =
                    goals.stream().map(Goal::condition).map(run::isTrue).toList();
            return new Attempt(withCards, run, met, outcomes(run, met), Optional.empty());
        } catch (BadInputException error) {
            List<LessonText> outcomes = goals.stream()
                    .map(goal -> goal.text().withBoldPrefix(NOT_MET))
                    .toList();
            return new Attempt(withCards, run, Collections.nCopies(goals.size(), false), outcomes, Optional.of(error));
        }
    }

    private List<LessonText> outcomes(RecordedLessonScriptRun run, List<Boolean> met) {
        List<LessonText> outcomes = new ArrayList<>();
        for (int i = 0; i < goals.size(); i++) {
            Goal goal = goals.get(i);
            // The author's sentence is filled in even if the goal is met, so that verifying finds an error in it.
            LessonText result = run.fill(goal.result());
            outcomes.add(
                    met.get(i)
                            ? goal.text().withBoldPrefix("✓ Goal met: ")
                            : new SentenceBuilder()
                                    .strong(NOT_MET)
                                    .sentence(goal.text())
                                    .text(result.isEmpty() ? run.describeFalse(goal.condition()) : result)
                                    .build());
        }
        return outcomes;
    }
}
