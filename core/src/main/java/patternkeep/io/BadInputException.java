package patternkeep.io;

import java.util.List;

/** An error in something that a user wrote. Its message is {@code FILE:LINE:COLUMN: cause}. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient FilePosition position;
    private final String reason;

    public BadInputException(FilePosition position, String reason) {
        super(PrintableText.escape(position + ": " + reason));
        this.position = position;
        this.reason = reason;
    }

    /** An error about a whole file. */
    public static BadInputException inFile(String file, String reason) {
        return new BadInputException(FilePosition.startOf(file), reason);
    }

    public FilePosition position() {
        return position;
    }

    public String reason() {
        return reason;
    }

    /** Each error that this exception stands for. */
    public List<BadInputException> errors() {
        return List.of(this);
    }

    /** Never null. */
    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
