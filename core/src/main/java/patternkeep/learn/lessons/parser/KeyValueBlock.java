package patternkeep.learn.lessons.parser;

import java.util.List;
import java.util.Optional;
import patternkeep.io.SpellChecker;
import patternkeep.script.lesson.SourceBlock;

/** A block in which each line is a key, followed by a value. */
final class KeyValueBlock {
    private final List<SourceBlock.Row> lines;

    KeyValueBlock(List<SourceBlock.Row> lines, String... keys) {
        this.lines = lines;
        for (SourceBlock.Row line : lines) {
            if (!List.of(keys).contains(BlockLineSplitter.key(line))) {
                throw line.error(SpellChecker.unknownWordMessage("key", BlockLineSplitter.key(line), List.of(keys)));
            }
        }
    }

    /** What follows the key, on each line that has it. */
    List<SourceBlock.Row> all(String key) {
        return lines.stream()
                .filter(line -> BlockLineSplitter.key(line).equals(key))
                .map(BlockLineSplitter::afterKey)
                .toList();
    }

    List<SourceBlock.Row> atLeastOne(String key) {
        if (all(key).isEmpty()) {
            throw lines.get(0).error("this block needs a line that begins with '" + key + "'");
        }
        return all(key);
    }

    Optional<SourceBlock.Row> optional(String key) {
        if (all(key).size() > 1) {
            throw all(key).get(1).error("'" + key + "' is set twice");
        }
        return all(key).stream().findFirst();
    }

    SourceBlock.Row exactlyOne(String key) {
        return optional(key).orElseGet(() -> atLeastOne(key).get(0));
    }

    static int parseInt(SourceBlock.Row word, int min, int max) {
        if (!word.text().matches("-?[0-9]{1,9}")
                || Integer.parseInt(word.text()) < min
                || Integer.parseInt(word.text()) > max) {
            throw word.error("expected a whole number from " + min + " to " + max);
        }
        return Integer.parseInt(word.text());
    }
}
