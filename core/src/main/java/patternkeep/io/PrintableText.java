package patternkeep.io;

import java.util.Locale;
import java.util.regex.Pattern;

/** Makes a user's text safe to print. Control characters in it could otherwise control the terminal. */
public final class PrintableText {
    private static final int MAX_QUOTE_LENGTH = 60;
    private static final Pattern CONTROL_OR_FORMAT = Pattern.compile("[\\p{Cc}\\p{Cf}]");

    private PrintableText() {}

    /** The text on one line, with each control character written as its Unicode number. */
    public static String escape(String text) {
        return CONTROL_OR_FORMAT
                .matcher(text)
                .replaceAll(found -> String.format(Locale.ROOT, "<U+%04X>", text.codePointAt(found.start())));
    }

    /** The text in single quotes, shortened if it is long. */
    public static String quote(String text) {
        if (text.codePointCount(0, text.length()) <= MAX_QUOTE_LENGTH) {
            return "'" + text + "'";
        }
        return "'" + text.substring(0, text.offsetByCodePoints(0, MAX_QUOTE_LENGTH)) + "...'";
    }
}
