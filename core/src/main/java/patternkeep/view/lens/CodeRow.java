package patternkeep.view.lens;

import java.util.ArrayList;
import java.util.List;
import patternkeep.tools.lens.source.SourceFile;
import patternkeep.tools.lens.source.Token;

/**
 * As much of a line of source as fits across a pane.
 *
 * @param line counts from 1
 * @param indent the columns before its first token. Only a row that goes on from another has any
 */
record CodeRow(int line, int indent, List<Token> tokens) {
    private static final int HANG = 4;

    /** A long line goes on in further rows, broken between words where it can be. */
    static List<CodeRow> of(SourceFile file, int columns) {
        List<CodeRow> rows = new ArrayList<>();
        for (int line = 1; line <= file.lines().size(); line++) {
            List<Token> tokens = file.line(line);
            String text = file.text(line);
            int margin = text.length() - text.stripLeading().length();
            int from = 0;
            do {
                int indent = from == 0 ? 0 : Math.min(margin + HANG, columns / 3);
                int to = breakIn(text, Math.max(from, margin), from + Math.max(1, columns - indent));
                rows.add(new CodeRow(line, indent, slice(tokens, from, to)));
                from = to;
            } while (from < text.length());
        }
        return rows;
    }

    private static int breakIn(String text, int start, int limit) {
        if (limit >= text.length()) {
            return text.length();
        }
        for (int at = limit; at > start + (limit - start) / 3; at--) {
            char before = text.charAt(at - 1);
            if (before == ' ' || before == '(' || text.charAt(at) == '.') {
                return at;
            }
        }
        return limit;
    }

    private static List<Token> slice(List<Token> tokens, int from, int to) {
        List<Token> kept = new ArrayList<>();
        int start = 0;
        for (Token token : tokens) {
            int end = start + token.text().length();
            if (start < to && end > from) {
                kept.add(new Token(
                        token.style(),
                        token.text().substring(Math.max(from, start) - start, Math.min(to, end) - start)));
            }
            start = end;
        }
        return kept;
    }
}
