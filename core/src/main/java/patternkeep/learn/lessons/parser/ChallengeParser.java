package patternkeep.learn.lessons.parser;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import patternkeep.io.SpellChecker;
import patternkeep.learn.lessons.model.CardChallenge;
import patternkeep.learn.lessons.model.PageScript;
import patternkeep.script.lesson.SourceBlock;

/** Parses the {@code cards} and {@code challenge} blocks of a page. */
final class ChallengeParser {
    private static final int MAX_CARDS = 8;
    private static final int MAX_GOALS = 4;

    private final Map<String, CardChallenge.Card> cards = new LinkedHashMap<>();

    ChallengeParser(List<SourceBlock.Row> lines) {
        for (SourceBlock.Row line : lines) {
            List<SourceBlock.Row> cells = BlockLineSplitter.split(line, "ID | LABEL | SCRIPT");
            String id = SpellChecker.normalise(cells.get(0).text());
            if (cards.size() == MAX_CARDS) {
                throw line.error("a page has room for " + MAX_CARDS + " cards");
            }
            if (cards.put(id, new CardChallenge.Card(id, cells.get(1).text(), cells.get(2))) != null) {
                throw line.error("another card has this id");
            }
        }
    }

    CardChallenge parse(PageScript script, List<SourceBlock.Row> lines) {
        if (script.run().lines().stream()
                .noneMatch(line -> SpellChecker.normalise(line).contains("$" + CardChallenge.CARDS_PLACEHOLDER))) {
            throw script.run().rows().get(0).error("the run needs '$cards', where the learner's cards go");
        }
        KeyValueBlock block = new KeyValueBlock(lines, "most", "start", "goal", "hint", "solution", "wrong");
        int maxCards = block.optional("most")
                .map(word -> KeyValueBlock.parseInt(word, 1, cards.size()))
                .orElse(cards.size());
        List<CardChallenge.Goal> goals = new ArrayList<>();
        for (SourceBlock.Row line : block.atLeastOne("goal")) {
            if (goals.size() == MAX_GOALS) {
                throw line.error("a page has room for " + MAX_GOALS + " goals");
            }
            List<SourceBlock.Row> cells = BlockLineSplitter.split(line, "goal EXPRESSION | TEXT");
            goals.add(new CardChallenge.Goal(cells.get(0), MarkdownParser.parseInline(cells.get(1))));
        }
        return new CardChallenge(
                script,
                List.copyOf(cards.values()),
                maxCards,
                block.optional("start").map(line -> parseHand(line, maxCards)).orElse(List.of()),
                goals,
                block.all("hint").stream().map(MarkdownParser::parseInline).toList(),
                parseHand(block.exactlyOne("solution"), maxCards),
                parseHand(block.exactlyOne("wrong"), maxCards));
    }

    private List<CardChallenge.Card> parseHand(SourceBlock.Row line, int maxCards) {
        List<CardChallenge.Card> hand = new ArrayList<>();
        for (SourceBlock.Row word : BlockLineSplitter.words(line)) {
            CardChallenge.Card card = cards.get(SpellChecker.normalise(word.text()));
            if (card == null) {
                throw word.error(SpellChecker.unknownWordMessage("card", word.text(), cards.keySet()));
            }
            if (hand.contains(card) || hand.size() == maxCards) {
                throw word.error("a hand holds each card once, and at most " + maxCards + " in all");
            }
            hand.add(card);
        }
        return hand;
    }
}
