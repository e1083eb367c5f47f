package patternkeep.tools.console;

import patternkeep.tools.text.Place;
import patternkeep.tools.text.Printable;

/** A sound script found the world to be other than it expected. Its message reads {@code FILE:LINE:COLUMN: cause}. */
public final class ExpectationFailed extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Place place;
    private final String reason;

    ExpectationFailed(Place place, String reason) {
        super(Printable.of(place + ": " + reason));
        this.place = place;
        this.reason = reason;
    }

    public Place place() {
        return place;
    }

    public String reason() {
        return reason;
    }
}
