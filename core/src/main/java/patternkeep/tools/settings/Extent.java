package patternkeep.tools.settings;

import java.util.ArrayList;
import java.util.List;

/**
 * How far a value reaches, judged by its quotes and brackets alone.
 *
 * @param end just past the value's last character
 * @param next the line feed or comma that follows it, or the limit
 * @param inside the comments between the value's lines
 * @param beside the comment after it, or nothing
 */
record Extent(int start, int end, int next, Shape shape, List<String> inside, String beside) {
    static final int DEEPEST = 16;

    enum Shape {
        CLOSED,
        OPEN,
        TOO_DEEP
    }

    /** Reads no further than {@code limit}, and outside brackets no further than the first {@code stop}. */
    static Extent of(Source source, int start, int limit, char stop) {
        String text = source.text();
        List<String> inside = new ArrayList<>();
        String beside = "";
        int depth = 0;
        int end = start;
        int at = start;
        while (at < limit && depth <= DEEPEST && (depth > 0 || text.charAt(at) != stop)) {
            char letter = text.charAt(at);
            if (letter == '#') {
                String comment = text.substring(at, source.lineEnd(at));
                at += comment.length();
                if (depth > 0) {
                    inside.add(comment.strip());
                } else {
                    beside = comment.strip();
                }
                continue;
            }
            at = letter == '"' || letter == '\'' ? Math.min(limit, afterString(source, at)) : at + 1;
            depth += depthChange(letter);
            end = Source.isBlank(letter) ? end : at;
        }
        Shape shape = depth > 0 ? Shape.OPEN : Shape.CLOSED;
        return new Extent(start, end, at, depth > DEEPEST ? Shape.TOO_DEEP : shape, inside, beside);
    }

    private static int depthChange(char letter) {
        return switch (letter) {
            case '[', '{' -> 1;
            case ']', '}' -> -1;
            default -> 0;
        };
    }

    private static int afterString(Source source, int start) {
        String text = source.text();
        String quote = text.substring(start, start + 1);
        boolean multiline = text.startsWith(quote.repeat(3), start);
        String mark = multiline ? quote.repeat(3) : quote;
        int limit = multiline ? text.length() : source.lineEnd(start);
        int at = start + mark.length();
        while (at < limit && !text.startsWith(mark, at)) {
            at += quote.equals("\"") && text.charAt(at) == '\\' ? 2 : 1;
        }
        at += mark.length();
        // A multiline string may end in quotes of its own.
        while (multiline && text.startsWith(quote, at)) {
            at++;
        }
        return Math.min(at, limit);
    }
}
