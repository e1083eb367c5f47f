package patternkeep.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.settings.TomlStatement.Comments;

/**
 * The part of a TOML file that holds one value. It is found from quotes and brackets alone, and then parsed by tomlj.
 * tomlj gets one value at a time, because in a whole file it loses the valid entries after an invalid one.
 *
 * @param end the offset after the value's last character
 * @param next the offset of the line feed or comma after the value, or the limit of the scan
 * @param depth how many brackets are still open at the end
 * @param innerComments the comments between the value's lines
 * @param beside the comment after the value, or an empty string
 */
record TomlValueSpan(
        TomlSource source, int start, int end, int next, int depth, List<String> innerComments, String beside) {
    private static final int MAX_DEPTH = 16;
    private static final int MAX_CAUSE_LENGTH = 120;
    private static final String DUMMY_KEY = "v=";

    /** Reads no further than {@code limit}, and outside brackets no further than the first {@code stop}. */
    static TomlValueSpan scan(TomlSource source, int start, int limit, char stop) {
        String text = source.text();
        List<String> innerComments = new ArrayList<>();
        String beside = "";
        int depth = 0;
        int end = start;
        int at = start;
        while (at < limit && depth <= MAX_DEPTH && (depth > 0 || text.charAt(at) != stop)) {
            char character = text.charAt(at);
            if (character == '#') {
                String comment = text.substring(at, source.lineEnd(at));
                at += comment.length();
                if (depth > 0) {
                    innerComments.add(comment.strip());
                } else {
                    beside = comment.strip();
                }
                continue;
            }
            at = character == '"' || character == '\'' ? Math.min(limit, afterString(source, at)) : at + 1;
            depth += depthChange(character);
            end = TomlSource.isBlank(character) ? end : at;
        }
        return new TomlValueSpan(source, start, end, at, depth, innerComments, beside);
    }

    boolean isClosed() {
        return depth <= 0;
    }

    private static int depthChange(char character) {
        return switch (character) {
            case '[', '{' -> 1;
            case ']', '}' -> -1;
            default -> 0;
        };
    }

    private static int afterString(TomlSource source, int start) {
        String text = source.text();
        String quote = text.substring(start, start + 1);
        boolean multiline = text.startsWith(quote.repeat(3), start);
        String delimiter = multiline ? quote.repeat(3) : quote;
        int limit = multiline ? text.length() : source.lineEnd(start);
        int at = start + delimiter.length();
        while (at < limit && !text.startsWith(delimiter, at)) {
            at += quote.equals("\"") && text.charAt(at) == '\\' ? 2 : 1;
        }
        at += delimiter.length();
        // A multiline string may end in quotes of its own.
        while (multiline && text.startsWith(quote, at)) {
            at++;
        }
        return Math.min(at, limit);
    }

    /** The entry whose key starts at {@code keyStart}. Throws {@link BadInputException} if its value is not TOML. */
    TomlStatement.Entry toEntry(TomlKey key, int keyStart, List<String> above) {
        String text = source.text().substring(start, end);
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            text = SpellChecker.normalise(text);
        }
        FilePosition position = source.position(keyStart);
        String prefix = "cannot read " + PrintableText.quote(key.normalisedPart(key.size() - 1)) + ": ";
        if (depth > MAX_DEPTH) {
            throw new BadInputException(position, prefix + "it is nested more than " + MAX_DEPTH + " deep");
        }
        if (text.isEmpty()) {
            throw new BadInputException(position, prefix + "the value is missing");
        }
        Object value = parse(text, source.position(start), prefix);
        return new TomlStatement.Entry(
                key, position, value, text, new Comments(List.copyOf(above), beside), innerComments);
    }

    private static Object parse(String text, FilePosition start, String prefix) {
        TomlParseResult result;
        try {
            result = Toml.parse(DUMMY_KEY + text);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            // For some invalid text, tomlj throws instead of reporting an error.
            throw new BadInputException(start, prefix + "this is not a TOML value");
        }
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            throw new BadInputException(positionOf(error, start), prefix + causeOf(error, text));
        }
        return Objects.requireNonNull(result.get("v"));
    }

    private static FilePosition positionOf(TomlParseError error, FilePosition start) {
        int linesDown = error.position().line() - 1;
        int shift = linesDown == 0 ? start.column() - 1 - DUMMY_KEY.length() : 0;
        return new FilePosition(
                start.file(), start.line() + linesDown, error.position().column() + shift);
    }

    private static String causeOf(TomlParseError error, String text) {
        String cause = String.valueOf(error.getMessage());
        if (cause.startsWith("Unexpected end")) {
            return "a closing quote or bracket is missing";
        }
        if (text.contains("\u201C") || text.contains("\u2018")) {
            return "use straight quotes, not curly ones";
        }
        return cause.length() > MAX_CAUSE_LENGTH ? "this is not a TOML value" : cause;
    }
}
