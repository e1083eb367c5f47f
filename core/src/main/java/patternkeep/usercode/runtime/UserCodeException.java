package patternkeep.usercode.runtime;

import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/** A user's code threw an exception or ran away. The position is a line of the user's own file. */
public final class UserCodeException extends BadInputException {
    private static final long serialVersionUID = 1;

    private final String className;

    public UserCodeException(FilePosition position, String reason, String className, @Nullable Throwable cause) {
        super(position, reason);
        this.className = className;
        initCause(cause);
    }

    /** The binary name of the class that holds the line. It may be a helper class, and not a participant. */
    public String className() {
        return className;
    }
}
