package patternkeep.lens.trace;

/** A field, an argument or a local, and how it differs from the previous step of the same call. */
public record TracedVariable(String name, String value, Change change) {
    /** What has just happened to a variable. */
    public enum Change {
        SAME,
        CHANGED,
        NEW
    }
}
