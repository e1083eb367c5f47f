package patternkeep.lens.source;

/** A piece of one line that has one colour. Joining the tokens of a line gives the line. */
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
