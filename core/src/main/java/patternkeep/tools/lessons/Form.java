package patternkeep.tools.lessons;

import java.util.List;
import java.util.Optional;
import patternkeep.tools.console.Passage;
import patternkeep.tools.text.Spelling;

/** A block whose lines each begin with a key. */
final class Form {
    private final List<Passage.Row> lines;

    Form(List<Passage.Row> lines, String... keys) {
        this.lines = lines;
        for (Passage.Row line : lines) {
            if (!List.of(keys).contains(Cells.key(line))) {
                throw line.fault(Spelling.unknown("key", Cells.key(line), List.of(keys)));
            }
        }
    }

    /** What follows the key, on each line that has it. */
    List<Passage.Row> all(String key) {
        return lines.stream()
                .filter(line -> Cells.key(line).equals(key))
                .map(Cells::rest)
                .toList();
    }

    List<Passage.Row> some(String key) {
        if (all(key).isEmpty()) {
            throw lines.get(0).fault("this block needs a line that begins with '" + key + "'");
        }
        return all(key);
    }

    Optional<Passage.Row> optional(String key) {
        if (all(key).size() > 1) {
            throw all(key).get(1).fault("'" + key + "' is set twice");
        }
        return all(key).stream().findFirst();
    }

    Passage.Row one(String key) {
        return optional(key).orElseGet(() -> some(key).get(0));
    }

    static int whole(Passage.Row word, int least, int most) {
        if (!word.text().matches("-?[0-9]{1,9}")
                || Integer.parseInt(word.text()) < least
                || Integer.parseInt(word.text()) > most) {
            throw word.fault("expected a whole number from " + least + " to " + most);
        }
        return Integer.parseInt(word.text());
    }
}
