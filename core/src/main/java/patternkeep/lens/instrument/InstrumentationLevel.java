package patternkeep.lens.instrument;

/** How much an instrumented copy of the rules reports. */
public enum InstrumentationLevel {
    /** Only the calls that {@linkplain MethodInfo#isEventRelevant matter for events}. It runs at nearly full speed. */
    CALLS,
    /** Every call, line and local variable. */
    LINES
}
