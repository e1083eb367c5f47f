package patternkeep.io;

import java.util.List;
import java.util.stream.Collectors;

/** Several errors in one file. The message has a line for each. The position and the reason are those of the first. */
public class MultipleErrorsException extends BadInputException {
    private static final long serialVersionUID = 1;

    private final transient List<BadInputException> errors;

    /** The list must not be empty. */
    public MultipleErrorsException(List<BadInputException> errors) {
        super(errors.get(0).position(), errors.get(0).reason());
        this.errors = List.copyOf(errors);
    }

    @Override
    public List<BadInputException> errors() {
        return errors;
    }

    @Override
    public String getMessage() {
        return errors.stream().map(BadInputException::getMessage).collect(Collectors.joining(System.lineSeparator()));
    }
}
