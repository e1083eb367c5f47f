package patternkeep.tools.console;

import java.util.Locale;

/** What keeps any script within a few seconds, and within the stack. */
final class Limits {
    static final int WORD_LETTERS = 64;
    static final int STRING_LETTERS = 10_000;
    static final int NESTING = 100;
    static final int TICKS = 1_000_000;
    static final int CREATURES = 10_000;
    /** Each may subscribe two modifiers for every other creature. */
    static final int SHAMANS = 20;

    static final int COORDINATE = 1_000_000;
    /** See {@link Workload} for what costs how many. */
    static final long WORK_STEPS = 400_000_000;

    private Limits() {}

    static String beyond(long limit, String things) {
        return String.format(Locale.ROOT, "this goes past the limit of %,d %s", limit, things);
    }
}
