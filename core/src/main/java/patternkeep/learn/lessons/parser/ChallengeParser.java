package patternkeep.learn.lessons.parser;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.io.SpellChecker;
import patternkeep.learn.lessons.model.CardOrderingChallenge;
import patternkeep.learn.lessons.model.CardOrderingChallenge.Card;
import patternkeep.learn.lessons.model.CardOrderingChallenge.Goal;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.PageScript;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** Parses the {@code cards} and {@code challenge} blocks of a page. */
final class ChallengeParser {
    private static final int MAX_CARDS = 8;
    private static final int MAX_GOALS = 4;

    private final Map<String, Card> cards = new LinkedHashMap<>();

    ChallengeParser(List<Row> lines) {
        for (Row line : lines) {
            List<Row> cells = LessonLineSplitter.split(line, "ID | LABEL | SCRIPT");
            String id = SpellChecker.normalise(cells.get(0).text());
            if (cards.size() == MAX_CARDS) {
                throw line.error("a page has room for " + MAX_CARDS + " cards");
            }
            if (cards.put(id, new Card(id, cells.get(1).text(), cells.get(2))) != null) {
                throw line.error("another card has this id");
            }
        }
    }

    CardOrderingChallenge parse(PageScript script, List<Row> lines) {
        if (script.run().lines().stream()
                .noneMatch(
                        line -> SpellChecker.normalise(line).contains("$" + CardOrderingChallenge.CARDS_PLACEHOLDER))) {
            throw script.run().rows().get(0).error("the run needs '$cards', where the learner's cards go");
        }
        KeyValueBlock block = new KeyValueBlock(
                lines, "most", "start", "goal", "result", "ends", "order", "hint", "solution", "wrong");
        int maxCards = block.optional("most")
                .map(word -> KeyValueBlock.parseInt(word, 1, cards.size()))
                .orElse(cards.size());
        List<Goal> goals = block.expressionsWithText(
                "goal",
                "goal EXPRESSION | TEXT",
                MAX_GOALS,
                "goals",
                (condition, text) -> new Goal(condition, text, resultAfter(condition, lines)));
        requireGoalBeforeEachResult(lines);
        return new CardOrderingChallenge(
                script,
                List.copyOf(cards.values()),
                maxCards,
                block.optional("start").map(line -> parseHand(line, maxCards)).orElse(List.of()),
                goals,
                block.all("hint").stream().map(MarkdownParser::parseInline).toList(),
                parseHand(block.exactlyOne("solution"), maxCards),
                parseHand(block.exactlyOne("wrong"), maxCards),
                parseOrder(block));
    }

    private static LessonText resultAfter(Row goal, List<Row> lines) {
        return lines.stream()
                .filter(line -> line.position().line() > goal.position().line())
                .findFirst()
                .filter(line -> LessonLineSplitter.key(line).equals("result"))
                .map(line -> MarkdownParser.parseInline(LessonLineSplitter.afterKey(line)))
                .orElse(LessonText.EMPTY);
    }

    private static void requireGoalBeforeEachResult(List<Row> lines) {
        String previousKey = "";
        for (Row line : lines) {
            if (LessonLineSplitter.key(line).equals("result") && !previousKey.equals("goal")) {
                throw line.error("put 'result' on the line after its 'goal'");
            }
            previousKey = LessonLineSplitter.key(line);
        }
    }

    private static CardOrderingChallenge.HandOrder parseOrder(KeyValueBlock block) {
        Optional<Row> order = block.optional("order");
        if (order.isPresent() && !order.get().text().equalsIgnoreCase("reversed")) {
            throw order.get().error("expected order reversed");
        }
        List<String> ends = block.optional("ends")
                .map(line -> LessonLineSplitter.split(line, "ends TOP | BOTTOM").stream()
                        .map(Row::text)
                        .toList())
                .orElse(order.isPresent() ? List.of("used last", "used first") : List.of("", ""));
        return new CardOrderingChallenge.HandOrder(ends.get(0), ends.get(1), order.isPresent());
    }

    private List<Card> parseHand(Row line, int maxCards) {
        List<Card> hand = new ArrayList<>();
        for (Row word : LessonLineSplitter.words(line)) {
            Card card = cards.get(SpellChecker.normalise(word.text()));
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
