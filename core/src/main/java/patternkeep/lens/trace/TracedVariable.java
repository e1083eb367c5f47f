package patternkeep.lens.trace;

import org.jspecify.annotations.Nullable;

/**
 * A field, an argument or a local.
 *
 * @param oldValue its value at the previous step of the same call; null if it did not exist there. At a call's first
 *     step, it equals the value
 */
public record TracedVariable(
        String name, String value, @Nullable String oldValue) {
    /** What has just happened to a variable. */
    public enum Change {
        SAME,
        CHANGED,
        NEW
    }

    public Change change() {
        if (oldValue == null) {
            return Change.NEW;
        }
        return oldValue.equals(value) ? Change.SAME : Change.CHANGED;
    }
}
