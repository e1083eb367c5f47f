package patternkeep.usercode.runtime;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Checks what a user's method returns to the game, such as a label. The user's bytecode calls these methods just before
 * it returns, so an error names that line. The game would fail much later, and in many places.
 */
public final class ReturnValueChecks {
    private static final int MAX_TEXT_LENGTH = 40;
    private static final int MAX_MODES = 20;
    private static final Pattern CONTROL_CHARACTER = Pattern.compile("\\p{Cc}");

    private ReturnValueChecks() {}

    /** A label is only shown, so a long one is cut. */
    public static String shortenLabel(@Nullable String label) {
        if (label == null) {
            throw new IllegalArgumentException("label() cannot return null");
        }
        boolean fits = label.length() <= MAX_TEXT_LENGTH;
        return CONTROL_CHARACTER
                .matcher(fits ? label : label.substring(0, MAX_TEXT_LENGTH - 1) + "…")
                .replaceAll(" ");
    }

    public static void check(@Nullable Object result, String method) {
        if (result == null) {
            throw new IllegalArgumentException(method + "() cannot return null");
        }
        if (result instanceof String text && text.length() > MAX_TEXT_LENGTH) {
            throw new IllegalArgumentException(method + "() must return at most " + MAX_TEXT_LENGTH + " characters");
        }
        if (result instanceof List<?> modes) {
            checkModes(modes, method);
        }
    }

    private static void checkModes(List<?> modes, String method) {
        if (modes.isEmpty() || modes.size() > MAX_MODES) {
            throw new IllegalArgumentException(method + "() must return from 1 to " + MAX_MODES + " modes");
        }
        for (Object mode : modes) {
            if (mode == null) {
                throw new IllegalArgumentException("the list that " + method + "() returns cannot hold null");
            }
            if (mode instanceof String name) {
                check(name, method);
            }
        }
    }
}
