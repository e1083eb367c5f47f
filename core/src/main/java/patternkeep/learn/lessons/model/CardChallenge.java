package patternkeep.learn.lessons.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import patternkeep.io.BadInputException;
import patternkeep.script.lesson.SourceBlock;

/**
 * The learner picks cards and puts them in order. They become part of the script, and only its goals judge the result.
 *
 * @param maxCards how many cards may be in play
 * @param solution one hand that wins; {@code wrong} is a tempting one that loses
 */
public record CardChallenge(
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

    /** One of the pattern's objects, and the script that puts it in the scene. */
    public record Card(String id, String label, SourceBlock.Row script) {}

    /** Something that must be true after the run. */
    public record Goal(SourceBlock.Row condition, LessonText text) {}

    /**
     * How a hand fared.
     *
     * @param goalsMet for each goal
     * @param error why the run broke off, if it did
     */
    public record Attempt(
            PageScript script, PageScriptRun run, List<Boolean> goalsMet, Optional<BadInputException> error) {
        public boolean isWon() {
            return !goalsMet.contains(false);
        }
    }

    /** The stage before any card is played. */
    public PageScriptRun runSceneOnly() {
        return new PageScript(script.pattern(), script.scene(), SourceBlock.EMPTY, List.of()).start();
    }

    /** The sketch with these cards in place of {@code $cards}. */
    private PageScript scriptWith(List<Card> hand) {
        return new PageScript(script.pattern(), script.scene(), runBlockWith(hand), script.calls());
    }

    private SourceBlock runBlockWith(List<Card> hand) {
        List<SourceBlock.Row> rows = new ArrayList<>();
        String words = hand.stream().map(card -> card.script().text()).collect(Collectors.joining(" "));
        for (SourceBlock.Row row : script.run().rows()) {
            if (row.text().strip().equalsIgnoreCase("$" + CARDS_PLACEHOLDER)) {
                hand.forEach(card -> rows.addAll(statementsOf(card.script())));
            } else {
                rows.add(new SourceBlock.Row(
                        row.position(), Placeholders.fill(row.text(), Map.of(CARDS_PLACEHOLDER, words))));
            }
        }
        return new SourceBlock(rows);
    }

    private static List<SourceBlock.Row> statementsOf(SourceBlock.Row script) {
        return Arrays.stream(script.text().split(";"))
                .map(text -> new SourceBlock.Row(script.position(), text))
                .toList();
    }

    /** A hand that makes no sense loses, and its trial says why. */
    public Attempt attempt(List<Card> hand) {
        PageScript withCards = scriptWith(hand);
        PageScriptRun run = runSceneOnly();
        try {
            run = withCards.start();
            run.play();
            List<Boolean> met = new ArrayList<>();
            for (Goal goal : goals) {
                met.add(run.isTrue(goal.condition()));
            }
            return new Attempt(withCards, run, met, Optional.empty());
        } catch (BadInputException error) {
            return new Attempt(withCards, run, Collections.nCopies(goals.size(), false), Optional.of(error));
        }
    }
}
