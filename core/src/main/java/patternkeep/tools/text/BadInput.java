package patternkeep.tools.text;

/** A fault in something that a user wrote. Its message reads {@code FILE:LINE:COLUMN: cause}. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Place place;
    private final String reason;

    public BadInput(Place place, String reason) {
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

    /** There always is one: {@code FILE:LINE:COLUMN: cause}. */
    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
