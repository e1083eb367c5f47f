package patternkeep.tools.settings;

import java.util.List;
import java.util.Objects;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Printable;
import patternkeep.tools.text.Spelling;

/** Has tomlj parse one value at a time. Given a whole file, it loses good entries that follow a bad one. */
final class Values {
    private static final String PREFIX = "v=";
    private static final int LONGEST_CAUSE = 120;

    private final Source source;

    Values(Source source) {
        this.source = source;
    }

    /** The entry whose key starts at {@code keyStart}. Throws {@link BadInput} if its value is not TOML. */
    Entry entry(Key key, int keyStart, Extent extent, List<String> above) {
        String text = source.text().substring(extent.start(), extent.end());
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            text = Spelling.fold(text);
        }
        Place place = source.place(keyStart);
        String about = "cannot read " + Printable.quoted(key.word(key.size() - 1)) + ": ";
        if (extent.shape() == Extent.Shape.TOO_DEEP) {
            throw new BadInput(place, about + "it is nested more than " + Extent.DEEPEST + " deep");
        }
        if (text.isEmpty()) {
            throw new BadInput(place, about + "the value is missing");
        }
        Object value = parse(text, source.place(extent.start()), about);
        return new Entry(key, place, value, text, new Comments(above, extent.beside()), extent.inside());
    }

    private static Object parse(String text, Place start, String about) {
        TomlParseResult result;
        try {
            result = Toml.parse(PREFIX + text);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            // The parser throws on some broken text where it should report it.
            throw new BadInput(start, about + "this is not a TOML value");
        }
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            throw new BadInput(placeOf(error, start), about + causeOf(error, text));
        }
        return Objects.requireNonNull(result.get("v"));
    }

    private static Place placeOf(TomlParseError error, Place start) {
        int linesDown = error.position().line() - 1;
        int shift = linesDown == 0 ? start.column() - 1 - PREFIX.length() : 0;
        return new Place(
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
        return cause.length() > LONGEST_CAUSE ? "this is not a TOML value" : cause;
    }
}
