package patternkeep.tools.lens.source;

import java.util.List;
import java.util.stream.Collectors;

/** A Java file, line by line. */
public record SourceFile(String path, List<List<Token>> lines) {
    /** Such as {@code PercentShield.java}. */
    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Counts from 1, as a trace does. */
    public List<Token> line(int number) {
        return lines.get(number - 1);
    }

    public String text(int number) {
        return line(number).stream().map(Token::text).collect(Collectors.joining());
    }
}
