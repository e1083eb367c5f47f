package patternkeep.tools.console;

import java.util.Locale;

/** What keeps any statement within the stack and within memory. {@link Allowance} bounds the time. */
final class Limits {
    static final int WORD_LETTERS = 64;
    static final int STRING_LETTERS = 10_000;
    static final int NESTING = 100;
    static final int MACRO_DEPTH = 64;
    static final int COORDINATE = 1_000_000;

    private Limits() {}

    static String beyond(long limit, String things) {
        return String.format(Locale.ROOT, "this goes past the limit of %,d %s", limit, things);
    }
}
