package patternkeep.view.lens;

import com.badlogic.gdx.graphics.Color;
import java.util.ArrayList;
import java.util.List;
import patternkeep.tools.lens.source.SourceFile;
import patternkeep.tools.lens.source.Token;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Fonts;

/**
 * As much of a line of source as fits across a pane.
 *
 * @param line counts from 1
 * @param indent the columns before its first token. Only a row that goes on from another has any
 */
public record CodeRow(int line, int indent, List<Token> tokens) {
    public static final Color COMMENT = Color.valueOf("9694b5");

    private static final int HANG = 4;

    /** A long line goes on in further rows, broken between words where it can be. */
    public static List<CodeRow> of(SourceFile file, int columns) {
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

    /** In a gutter that begins at {@code left}. A row that goes on from another has none. */
    public void paintNumber(Pen pen, float left, float y, Color colour) {
        String number = indent == 0 ? Integer.toString(line) : "";
        pen.write(
                number,
                Fonts.Style.MONO,
                left + (3.5f - number.length()) * pen.width("0", Fonts.Style.MONO),
                y,
                colour);
    }

    /** Returns where the row ends. */
    public float paint(Pen pen, float left, float y) {
        float x = left + indent * pen.width("0", Fonts.Style.MONO);
        for (Token token : tokens) {
            x = pen.write(token.text(), Fonts.Style.MONO, x, y, colourOf(token.style()));
        }
        return x;
    }

    private static Color colourOf(Token.Style style) {
        return switch (style) {
            case PLAIN -> Ink.CHALK;
            case KEYWORD -> Ink.MAGIC;
            case STRING -> Ink.MOSS;
            case COMMENT -> COMMENT;
            case NUMBER -> Ink.AMBER;
            case TYPE -> Ink.ICE;
            case ANNOTATION -> Ink.GOLD;
        };
    }
}
