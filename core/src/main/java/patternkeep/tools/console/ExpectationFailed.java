package patternkeep.tools.console;

import patternkeep.tools.text.Place;
import patternkeep.tools.text.Printable;

/** A sound script found the world to be other than it expected. Its message reads {@code FILE:LINE:COLUMN: cause}. */
public final class ExpectationFailed extends RuntimeException {
    private static final long serialVersionUID = 1;

    ExpectationFailed(Place place, String reason) {
        super(Printable.of(place + ": " + reason));
    }
}
