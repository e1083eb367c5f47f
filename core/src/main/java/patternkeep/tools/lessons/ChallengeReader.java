package patternkeep.tools.lessons;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import patternkeep.tools.console.Passage;
import patternkeep.tools.text.Spelling;

/** Reads a page's cards, and the rules of the challenge that they are for. */
final class ChallengeReader {
    private static final int MOST_CARDS = 8;
    private static final int MOST_GOALS = 4;

    private final Map<String, Challenge.Card> cards = new LinkedHashMap<>();

    ChallengeReader(List<Passage.Row> lines) {
        for (Passage.Row line : lines) {
            List<Passage.Row> cells = Cells.split(line, "ID | LABEL | SCRIPT");
            String id = Spelling.fold(cells.get(0).text());
            if (cards.size() == MOST_CARDS) {
                throw line.fault("a page has room for " + MOST_CARDS + " cards");
            }
            if (cards.put(id, new Challenge.Card(id, cells.get(1).text(), cells.get(2))) != null) {
                throw line.fault("another card has this id");
            }
        }
    }

    Challenge read(Sketch sketch, List<Passage.Row> lines) {
        if (sketch.run().lines().stream().noneMatch(line -> Spelling.fold(line).contains("$" + Challenge.BLANK))) {
            throw sketch.run().rows().get(0).fault("the run needs '$cards', where the learner's cards go");
        }
        Form form = new Form(lines, "most", "start", "goal", "hint", "solution", "wrong");
        int most = form.optional("most")
                .map(word -> Form.whole(word, 1, cards.size()))
                .orElse(cards.size());
        List<Challenge.Goal> goals = new ArrayList<>();
        for (Passage.Row line : form.some("goal")) {
            if (goals.size() == MOST_GOALS) {
                throw line.fault("a page has room for " + MOST_GOALS + " goals");
            }
            List<Passage.Row> cells = Cells.split(line, "goal EXPRESSION | TEXT");
            goals.add(new Challenge.Goal(cells.get(0), Markup.inline(cells.get(1))));
        }
        return new Challenge(
                sketch,
                List.copyOf(cards.values()),
                most,
                form.optional("start").map(line -> hand(line, most)).orElse(List.of()),
                goals,
                form.all("hint").stream().map(Markup::inline).toList(),
                hand(form.one("solution"), most),
                hand(form.one("wrong"), most));
    }

    private List<Challenge.Card> hand(Passage.Row line, int most) {
        List<Challenge.Card> hand = new ArrayList<>();
        for (Passage.Row word : Cells.words(line)) {
            Challenge.Card card = cards.get(Spelling.fold(word.text()));
            if (card == null) {
                throw word.fault(Spelling.unknown("card", word.text(), cards.keySet()));
            }
            if (hand.contains(card) || hand.size() == most) {
                throw word.fault("a hand holds each card once, and at most " + most + " in all");
            }
            hand.add(card);
        }
        return hand;
    }
}
