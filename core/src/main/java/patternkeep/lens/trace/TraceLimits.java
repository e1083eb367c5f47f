package patternkeep.lens.trace;

/**
 * How much a recorder keeps. Past a limit it records no new call or line, but still records how open calls end.
 *
 * @param recordsValues whether each step holds the fields, arguments and locals
 */
public record TraceLimits(int calls, int lines, boolean recordsValues) {
    public static final TraceLimits EVENT = new TraceLimits(2_000, 8_000, true);
    public static final TraceLimits SCRIPT = new TraceLimits(10_000, 100_000, false);
}
