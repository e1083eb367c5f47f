package patternkeep.rules.history;

import org.jspecify.annotations.Nullable;

/** A snapshot needs a class that is not on the class path, or whose fields have changed. It may not be damaged. */
public final class SnapshotClassMismatchException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    SnapshotClassMismatchException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
