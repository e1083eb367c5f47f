package patternkeep.settings;

import java.util.ArrayList;
import java.util.List;

/**
 * How far a value reaches, judged by its quotes and brackets alone.
 *
 * @param end just past the value's last character
 * @param next the line feed or comma that follows it, or the limit
 * @param innerComments the comments between the value's lines
 * @param beside the comment after it, or nothing
 */
record TomlValueSpan(int start, int end, int next, Shape shape, List<String> innerComments, String beside) {
    static final int MAX_DEPTH = 16;

    enum Shape {
        CLOSED,
        OPEN,
        TOO_DEEP
    }

    /** Reads no further than {@code limit}, and outside brackets no further than the first {@code stop}. */
    static TomlValueSpan scan(TomlSource source, int start, int limit, char stop) {
        String text = source.text();
        List<String> inside = new ArrayList<>();
        String beside = "";
        int depth = 0;
        int end = start;
        int at = start;
        while (at < limit && depth <= MAX_DEPTH && (depth > 0 || text.charAt(at) != stop)) {
            char character = text.charAt(at);
            if (character == '#') {
                String comment = text.substring(at, source.lineEnd(at));
                at += comment.length();
                if (depth > 0) {
                    inside.add(comment.strip());
                } else {
                    beside = comment.strip();
                }
                continue;
            }
            at = character == '"' || character == '\'' ? Math.min(limit, afterString(source, at)) : at + 1;
            depth += depthChange(character);
            end = TomlSource.isBlank(character) ? end : at;
        }
        Shape shape = depth > 0 ? Shape.OPEN : Shape.CLOSED;
        return new TomlValueSpan(start, end, at, depth > MAX_DEPTH ? Shape.TOO_DEEP : shape, inside, beside);
    }

    private static int depthChange(char character) {
        return switch (character) {
            case '[', '{' -> 1;
            case ']', '}' -> -1;
            default -> 0;
        };
    }

    private static int afterString(TomlSource source, int start) {
        String text = source.text();
        String quote = text.substring(start, start + 1);
        boolean multiline = text.startsWith(quote.repeat(3), start);
        String delimiter = multiline ? quote.repeat(3) : quote;
        int limit = multiline ? text.length() : source.lineEnd(start);
        int at = start + delimiter.length();
        while (at < limit && !text.startsWith(delimiter, at)) {
            at += quote.equals("\"") && text.charAt(at) == '\\' ? 2 : 1;
        }
        at += delimiter.length();
        // A multiline string may end in quotes of its own.
        while (multiline && text.startsWith(quote, at)) {
            at++;
        }
        return Math.min(at, limit);
    }
}
