package patternkeep.tools.lens.probe;

/** How closely a copy of the rules is probed. */
public enum Detail {
    /** Only the {@linkplain Site#notable notable} calls: enough to find what happened, at nearly full speed. */
    CALLS,
    /** Every call, line and local. */
    LINES
}
