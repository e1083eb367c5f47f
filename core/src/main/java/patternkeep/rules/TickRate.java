package patternkeep.rules;

/** The rules count time in ticks. They never read a clock. */
public final class TickRate {
    public static final int PER_SECOND = 60;
    public static final double SECONDS_PER_TICK = 1.0 / PER_SECOND;

    private TickRate() {}
}
