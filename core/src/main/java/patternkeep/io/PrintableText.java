package patternkeep.io;

import java.util.Locale;

/** Keeps a user's text from acting on the terminal that shows it. */
public final class PrintableText {
    private static final int MAX_QUOTE_LENGTH = 60;

    private PrintableText() {}

    /** The text on one line, with control characters spelled out. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(codePoint -> {
            if (Character.isISOControl(codePoint) || Character.getType(codePoint) == Character.FORMAT) {
                escaped.append(String.format(Locale.ROOT, "<U+%04X>", codePoint));
            } else {
                escaped.appendCodePoint(codePoint);
            }
        });
        return escaped.toString();
    }

    /** The text in quotes, cut short if it would drown the message around it. */
    public static String quote(String text) {
        if (text.codePointCount(0, text.length()) <= MAX_QUOTE_LENGTH) {
            return "'" + text + "'";
        }
        return "'" + text.substring(0, text.offsetByCodePoints(0, MAX_QUOTE_LENGTH)) + "...'";
    }
}
