package patternkeep.settings;

import java.util.List;
import java.util.Objects;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;

/** Has tomlj parse one value at a time. Given a whole file, it loses good entries that follow a bad one. */
final class TomlValueParser {
    private static final String PREFIX = "v=";
    private static final int MAX_CAUSE_LENGTH = 120;

    private final TomlSource source;

    TomlValueParser(TomlSource source) {
        this.source = source;
    }

    /** The entry whose key starts at {@code keyStart}. Throws {@link BadInputException} if its value is not TOML. */
    TomlEntry entry(TomlKey key, int keyStart, TomlValueSpan span, List<String> above) {
        String text = source.text().substring(span.start(), span.end());
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            text = SpellChecker.normalise(text);
        }
        FilePosition position = source.position(keyStart);
        String prefix = "cannot read " + PrintableText.quote(key.normalisedPart(key.size() - 1)) + ": ";
        if (span.shape() == TomlValueSpan.Shape.TOO_DEEP) {
            throw new BadInputException(
                    position, prefix + "it is nested more than " + TomlValueSpan.MAX_DEPTH + " deep");
        }
        if (text.isEmpty()) {
            throw new BadInputException(position, prefix + "the value is missing");
        }
        Object value = parse(text, source.position(span.start()), prefix);
        return new TomlEntry(key, position, value, text, new TomlComments(above, span.beside()), span.innerComments());
    }

    private static Object parse(String text, FilePosition start, String prefix) {
        TomlParseResult result;
        try {
            result = Toml.parse(PREFIX + text);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            // The parser throws on some broken text where it should report it.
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
        int shift = linesDown == 0 ? start.column() - 1 - PREFIX.length() : 0;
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
