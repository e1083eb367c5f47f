package patternkeep.learn.lessons.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import patternkeep.io.ErrorCollector;
import patternkeep.io.SpellChecker;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** A block in which each line is a key, followed by a value. */
final class KeyValueBlock {
    private final List<Row> lines;

    KeyValueBlock(List<Row> lines, String... keys) {
        this.lines = lines;
        ErrorCollector errors = new ErrorCollector();
        for (Row line : lines) {
            if (!List.of(keys).contains(LessonLineSplitter.key(line))) {
                errors.add(line.error(
                        SpellChecker.unknownWordMessage("key", LessonLineSplitter.key(line), List.of(keys))));
            }
        }
        errors.throwIfAny();
    }

    /** What follows the key, on each line that has it. */
    List<Row> all(String key) {
        return lines.stream()
                .filter(line -> LessonLineSplitter.key(line).equals(key))
                .map(LessonLineSplitter::afterKey)
                .toList();
    }

    List<Row> atLeastOne(String key) {
        if (all(key).isEmpty()) {
            throw lines.get(0).error("this block needs a line that begins with '" + key + "'");
        }
        return all(key);
    }

    Optional<Row> optional(String key) {
        if (all(key).size() > 1) {
            throw all(key).get(1).error("'" + key + "' is set twice");
        }
        return all(key).stream().findFirst();
    }

    Row exactlyOne(String key) {
        return optional(key).orElseGet(() -> atLeastOne(key).get(0));
    }

    /** Parses the lines {@code KEY EXPRESSION | TEXT}. There must be at least one. */
    <T> List<T> expressionsWithText(
            String key, String syntax, int max, String plural, BiFunction<Row, LessonText, T> create) {
        List<T> parsed = new ArrayList<>();
        for (Row line : atLeastOne(key)) {
            if (parsed.size() == max) {
                throw line.error("a page has room for " + max + " " + plural);
            }
            List<Row> cells = LessonLineSplitter.split(line, syntax);
            parsed.add(create.apply(cells.get(0), MarkdownParser.parseInline(cells.get(1))));
        }
        return parsed;
    }

    static int parseInt(Row word, int min, int max) {
        if (!word.text().matches("-?[0-9]{1,9}")
                || Integer.parseInt(word.text()) < min
                || Integer.parseInt(word.text()) > max) {
            throw word.error("expected a whole number from " + min + " to " + max);
        }
        return Integer.parseInt(word.text());
    }
}
