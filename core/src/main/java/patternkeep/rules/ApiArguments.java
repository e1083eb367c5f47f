package patternkeep.rules;

import org.jspecify.annotations.Nullable;

/** Refuses a bad value where a user's class passes it to the game. Later, nobody could tell which line it came from. */
public final class ApiArguments {
    private static final int MAX_WORD_LENGTH = 40;

    private ApiArguments() {}

    /** {@code what} starts the message, such as "the stance". */
    public static void requireNonNull(@Nullable Object value, String what) {
        if (value == null) {
            throw new IllegalArgumentException(what + " cannot be null");
        }
    }

    /** For a name that goes into snapshots and onto the screen. */
    public static void requireShortText(@Nullable String text, String what) {
        if (text == null || text.length() > MAX_WORD_LENGTH) {
            throw new IllegalArgumentException(what + " must be a text of at most " + MAX_WORD_LENGTH + " characters");
        }
    }
}
