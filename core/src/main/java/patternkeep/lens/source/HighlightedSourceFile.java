package patternkeep.lens.source;

import java.util.List;
import java.util.stream.Collectors;

/** A Java file as lines of coloured tokens. */
public record HighlightedSourceFile(String path, List<List<HighlightedToken>> lines) {
    public static HighlightedSourceFile of(String path, String text) {
        return new HighlightedSourceFile(path, JavaSyntaxHighlighter.lines(text));
    }

    /** Such as {@code PercentShield.java}. */
    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Counts from 1, as a trace does. */
    public List<HighlightedToken> line(int number) {
        return lines.get(number - 1);
    }

    public String text(int number) {
        return line(number).stream().map(HighlightedToken::text).collect(Collectors.joining());
    }
}
