package patternkeep.lens.source;

/** A run of one line's text in one colour. A line's tokens, joined, are the line. */
public record HighlightedToken(Style style, String text) {
    /** What a token is. A type is a name that starts with a capital and has a small letter, or is one letter. */
    public enum Style {
        PLAIN,
        KEYWORD,
        STRING,
        COMMENT,
        NUMBER,
        TYPE,
        ANNOTATION
    }
}
