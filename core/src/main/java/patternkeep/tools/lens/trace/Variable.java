package patternkeep.tools.lens.trace;

/** A field, an argument or a local, and how it differs from the stop before in the same call. */
public record Variable(String name, String value, News news) {
    /** What has just happened to a variable. */
    public enum News {
        SAME,
        CHANGED,
        NEW
    }
}
