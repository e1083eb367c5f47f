package patternkeep.settings;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.io.FilePosition;

/** The text of a TOML file, with methods that find lines and positions in it. */
record TomlSource(String name, String text) {
    FilePosition position(int offset) {
        return FilePosition.startOf(name).after(text, 0, offset);
    }

    /** The next line feed, or the end of the text. */
    int lineEnd(int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    /** Skips white space and line feeds, and the no-break spaces that come with text copied from a web page. */
    int skipBlanks(int offset) {
        int at = offset;
        while (at < text.length() && isBlank(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** A matcher for the rest of the line. */
    Matcher match(Pattern pattern, int offset) {
        return pattern.matcher(text).region(offset, lineEnd(offset));
    }

    static boolean isBlank(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }
}
