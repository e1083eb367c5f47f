package patternkeep.tools.lessons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import patternkeep.tools.console.Passage;
import patternkeep.tools.text.BadInput;

/**
 * The learner picks cards and puts them in order. They become part of the script, and only its goals judge the result.
 *
 * @param most how many cards may be in play
 * @param solution one hand that wins; {@code wrong} is a tempting one that loses
 */
public record Challenge(
        Sketch sketch,
        List<Card> cards,
        int most,
        List<Card> start,
        List<Goal> goals,
        List<Prose> hints,
        List<Card> solution,
        List<Card> wrong)
        implements Activity {
    static final String BLANK = "cards";

    /** One of the pattern's objects, and the script that puts it in the scene. */
    public record Card(String id, String label, Passage.Row script) {}

    /** Something that must be true after the run. */
    public record Goal(Passage.Row claim, Prose text) {}

    /**
     * How a hand fared.
     *
     * @param met for each goal
     * @param fault why the run broke off, if it did
     */
    public record Trial(Sketch sketch, Performance performance, List<Boolean> met, Optional<BadInput> fault) {
        public boolean isWon() {
            return !met.contains(false);
        }
    }

    /** The stage before any card is played. */
    public Performance scene() {
        return new Sketch(sketch.pattern(), sketch.scene(), Passage.EMPTY, List.of()).perform();
    }

    /** The sketch with these cards in place of {@code $cards}. */
    private Sketch with(List<Card> hand) {
        return new Sketch(sketch.pattern(), sketch.scene(), dealt(hand), sketch.calls());
    }

    private Passage dealt(List<Card> hand) {
        List<Passage.Row> rows = new ArrayList<>();
        String words = hand.stream().map(card -> card.script().text()).collect(Collectors.joining(" "));
        for (Passage.Row row : sketch.run().rows()) {
            if (row.text().strip().equalsIgnoreCase("$" + BLANK)) {
                hand.forEach(card -> rows.addAll(statementsOf(card.script())));
            } else {
                rows.add(new Passage.Row(row.place(), Blanks.fill(row.text(), Map.of(BLANK, words))));
            }
        }
        return new Passage(rows);
    }

    private static List<Passage.Row> statementsOf(Passage.Row script) {
        return Arrays.stream(script.text().split(";"))
                .map(text -> new Passage.Row(script.place(), text))
                .toList();
    }

    /** A hand that makes no sense loses, and its trial says why. */
    public Trial attempt(List<Card> hand) {
        Sketch dealt = with(hand);
        Performance performance = scene();
        try {
            performance = dealt.perform();
            performance.play();
            List<Boolean> met = new ArrayList<>();
            for (Goal goal : goals) {
                met.add(performance.holds(goal.claim()));
            }
            return new Trial(dealt, performance, met, Optional.empty());
        } catch (BadInput fault) {
            return new Trial(dealt, performance, Collections.nCopies(goals.size(), false), Optional.of(fault));
        }
    }
}
