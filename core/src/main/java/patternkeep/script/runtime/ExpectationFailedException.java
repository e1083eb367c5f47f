package patternkeep.script.runtime;

import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;

/** An {@code expect}, {@code require} or {@code ensure} was false. The message is {@code FILE:LINE:COLUMN: cause}. */
public final class ExpectationFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient FilePosition position;
    private final String reason;

    public ExpectationFailedException(FilePosition position, String reason) {
        super(PrintableText.escape(position + ": " + reason));
        this.position = position;
        this.reason = reason;
    }

    public FilePosition position() {
        return position;
    }

    public String reason() {
        return reason;
    }
}
