package patternkeep.lens.instrument;

/** How closely a copy of the rules is probed. */
public enum InstrumentationLevel {
    /** Only the {@linkplain MethodInfo#isEventRelevant notable} calls: enough to find what happened, at nearly full speed. */
    CALLS,
    /** Every call, line and local. */
    LINES
}
