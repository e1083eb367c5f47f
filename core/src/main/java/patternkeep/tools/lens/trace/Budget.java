package patternkeep.tools.lens.trace;

import java.util.Locale;

/**
 * How much a recorder keeps. Past a limit it takes no new call or line, but still sees the open calls end.
 *
 * @param values whether each stop holds the fields, arguments and locals
 */
public record Budget(int calls, int lines, boolean values) {
    public static final Budget MARK = new Budget(2_000, 8_000, true);
    public static final Budget SCRIPT = new Budget(10_000, 100_000, false);

    /** The sentence with which a trace admits to a limit. */
    public static String cutAt(int limit, String things) {
        return String.format(Locale.ROOT, "The trace was cut at its limit of %,d %s.", limit, things);
    }
}
