package patternkeep.learn.exercises;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.rules.HasTextId;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/**
 * The front matter of {@code exercise.md}. It takes YAML's quotes, comments and lists, but also a title with a colon
 * and no quotes, which YAML refuses.
 */
final class ExerciseSettings {
    private static final int VERSION = 1;
    private static final List<String> KEYS =
            List.of("version", "title", "pattern", "kind", "minutes", "classes", "goal", "order");

    /** In these, a number sign is text and starts no comment. */
    private static final List<String> SENTENCE_KEYS = List.of("title", "goal");

    private static final Pattern DELIMITER = Pattern.compile("\\h*-{3,}\\h*");
    private static final Pattern BLANK_OR_COMMENT = Pattern.compile("(?s)\\h*+(#.*)?");
    private static final Pattern SETTING = Pattern.compile("(?s)\\h*+([\\p{L}\\d_-]++)\\h*+:\\h*+(.*)");
    private static final Pattern CONTINUATION = Pattern.compile("(?s)(?:\\h*+-\\h|\\h)\\h*+(.*)");
    private static final Pattern QUOTED =
            Pattern.compile("\"([^\"]*)\"|'([^']*)'|“([^”]*)”|\"(.*\\\\\".*)\"|'(.*''.*)'");

    private final Map<String, Row> values = new HashMap<>();
    private final Row opening;
    private final int lastLine;

    ExerciseSettings(String file, List<Row> rows) {
        List<Row> filled =
                rows.stream().filter(row -> !strip(row.text()).isEmpty()).toList();
        if (filled.isEmpty() || !isDelimiter(filled.get(0))) {
            throw new BadInputException(
                    filled.isEmpty()
                            ? FilePosition.startOf(file)
                            : filled.get(0).position(),
                    "the file must begin with a line '---', and then its settings");
        }
        opening = filled.get(0);
        Row closing = filled.stream()
                .skip(1)
                .filter(ExerciseSettings::isDelimiter)
                .findFirst()
                .orElseThrow(() -> opening.error("the settings need a second line '---' after them"));
        lastLine = closing.position().line();
        read(filled.subList(1, filled.indexOf(closing)));
    }

    private static boolean isDelimiter(Row row) {
        return DELIMITER.matcher(row.text()).matches();
    }

    private void read(List<Row> rows) {
        Optional<BadInputException> firstError = Optional.empty();
        String previousKey = "";
        for (Row row : rows) {
            try {
                previousKey = BLANK_OR_COMMENT.matcher(row.text()).matches() ? previousKey : read(row, previousKey);
            } catch (BadInputException error) {
                firstError = firstError.or(() -> Optional.of(error));
            }
        }
        // First, because a newer version may have settings that are unknown here.
        if (number("version", VERSION) > VERSION) {
            throw text("version").error("this exercise needs a newer version of the game");
        }
        if (firstError.isPresent()) {
            throw firstError.get();
        }
    }

    /** Returns the key that the line belongs to. */
    private String read(Row row, String previousKey) {
        Matcher setting = SETTING.matcher(row.text());
        if (setting.matches()) {
            String key = SpellChecker.normalise(setting.group(1));
            if (!KEYS.contains(key)) {
                throw row.error(SpellChecker.unknownWordMessage("setting", setting.group(1), KEYS));
            }
            FilePosition position = row.position().after(row.text(), 0, setting.start(2));
            Row earlier = values.putIfAbsent(key, new Row(position, withoutComment(key, setting.group(2))));
            if (earlier != null) {
                throw row.error("'" + key + "' is already set in line "
                        + earlier.position().line());
            }
            return key;
        }
        Matcher more = CONTINUATION.matcher(row.text());
        Row previous = values.get(previousKey);
        if (previous == null || !more.matches()) {
            throw row.error("write a setting as its name, a colon and its value, as in 'kind: write'");
        }
        // In YAML, a lone > or | says that the value is on the next lines.
        String start = previous.text().matches("[>|][+-]?") ? "" : previous.text();
        values.put(
                previousKey,
                new Row(previous.position(), strip(start + " " + withoutComment(previousKey, more.group(1)))));
        return previousKey;
    }

    private static String withoutComment(String key, String value) {
        String comment = SENTENCE_KEYS.contains(key) ? "(?<=[\"'])\\h+#[^\"']*$" : "(?<!\\H)#.*";
        return strip(value.replaceFirst(comment, ""));
    }

    /** Text that was pasted from a web page or a word processor may have no-break spaces. */
    private static String strip(String text) {
        return text.replace('\u00A0', ' ').strip();
    }

    /** The number of the line that closes the settings. */
    int lastLine() {
        return lastLine;
    }

    Optional<Row> find(String key) {
        return Optional.ofNullable(values.get(key))
                .map(row -> new Row(row.position(), withoutQuotes(row.text())))
                .filter(row -> !row.text().isEmpty());
    }

    private static String withoutQuotes(String value) {
        if (!QUOTED.matcher(value).matches()) {
            return value;
        }
        String inner = value.substring(1, value.length() - 1);
        return strip(value.startsWith("'") ? inner.replace("''", "'") : inner.replace("\\\"", "\""));
    }

    Row text(String key) {
        return find(key)
                .orElseThrow(() -> values.containsKey(key)
                        ? values.get(key).error("the setting '" + key + "' has no value")
                        : opening.error("the setting '" + key + "' is missing; add a line '" + key + ": ...'"));
    }

    int number(String key, int fallback) {
        Optional<Row> row = find(key);
        if (row.isPresent() && !row.get().text().matches("\\d{1,6}(\\.0)?")) {
            throw row.get()
                    .error("'" + key + "' must be a whole number, and not "
                            + PrintableText.quote(row.get().text()));
        }
        return row.map(found -> (int) Double.parseDouble(found.text())).orElse(fallback);
    }

    <E extends HasTextId> E choice(String key, E[] choices) {
        Row row = text(key);
        return HasTextId.find(choices, SpellChecker.normalise(row.text()).replaceAll("[\\h_]+", "-"))
                .orElseThrow(() -> row.error("unknown " + key + " " + PrintableText.quote(row.text()) + "; "
                        + SpellChecker.nearestWord(row.text(), HasTextId.ids(choices))
                                .map(nearest -> "did you mean '" + nearest + "'?")
                                .orElse("expected one of: " + String.join(", ", HasTextId.ids(choices)))));
    }

    /** Names with commas or spaces between them, or a YAML list of names. */
    List<String> names(String key) {
        Row row = text(key);
        List<String> names = Pattern.compile("[\\h,;\\[\\]\"'`“”]+")
                .splitAsStream(row.text())
                .filter(name -> !name.isEmpty())
                .toList();
        if (names.isEmpty()) {
            throw row.error("the setting '" + key + "' has no value");
        }
        return names;
    }
}
