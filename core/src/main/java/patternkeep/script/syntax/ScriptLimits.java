package patternkeep.script.syntax;

import java.util.Locale;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/** Fixed limits that protect the stack and memory. {@code ScriptQuota} holds the limits on running time. */
public final class ScriptLimits {
    static final int MAX_WORD_LENGTH = 64;
    public static final int MAX_STRING_LENGTH = 10_000;
    public static final int MAX_NESTING = 100;
    public static final int MAX_MACRO_DEPTH = 64;
    public static final int MAX_COORDINATE = 1_000_000;

    private ScriptLimits() {}

    public static BadInputException exceeded(FilePosition position, long limit, String things) {
        return new BadInputException(position, exceededMessage(limit, things));
    }

    public static String exceededMessage(long limit, String things) {
        return String.format(Locale.ROOT, "this is over the limit of %,d %s", limit, things);
    }
}
