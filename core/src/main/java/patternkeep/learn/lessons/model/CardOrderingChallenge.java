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
        List<Card> wrongHand)
        implements PageActivity {
    public static final String CARDS_PLACEHOLDER = "cards";

    /** A card that the learner can pick, and the script that it adds to the run. */
    public record Card(String id, String label, Row script) {}

    /** Something that must be true after the run. */
    public record Goal(Row condition, LessonText text) {}

    /**
     * The result of running one hand.
     *
     * @param goalsMet one value for each goal
     * @param error why the run stopped early, if it did
     */
    public record Attempt(
            PageScript script, RecordedLessonScriptRun run, List<Boolean> goalsMet, Optional<BadInputException> error) {
        public boolean isWon() {
            return !goalsMet.contains(false);
        }
    }

    /** Shows the scene before any card is played. */
    public RecordedLessonScriptRun runSceneOnly() {
        return new PageScript(script.pattern(), script.scene(), ScriptSourceLines.EMPTY, List.of()).start();
    }

    /** The script with these cards in place of {@code $cards}. */
    private PageScript scriptWith(List<Card> hand) {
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
            return new Attempt(withCards, run, met, Optional.empty());
        } catch (BadInputException error) {
            return new Attempt(withCards, run, Collections.nCopies(goals.size(), false), Optional.of(error));
        }
    }
}
