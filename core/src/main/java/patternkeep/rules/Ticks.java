package patternkeep.rules;

/** The rules' only clock. */
public final class Ticks {
    public static final int PER_SECOND = 60;
    public static final double SECONDS_EACH = 1.0 / PER_SECOND;

    private Ticks() {}
}
