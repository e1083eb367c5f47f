package patternkeep.view.lens.panes;

import com.badlogic.gdx.graphics.Color;
import java.util.ArrayList;
import java.util.List;
import patternkeep.fonts.UnicodeCharacters;
import patternkeep.lens.source.HighlightedSourceFile;
import patternkeep.lens.source.HighlightedToken;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.Fonts;

/**
 * As much of a line of source as fits across a pane.
 *
 * @param line counts from 1
 * @param indent the columns before its first token. Only a continuation row has any
 */
public record WrappedSourceRow(int line, int indent, List<HighlightedToken> tokens) {
    public static final Color COMMENT = Color.valueOf("9694b5");

    private static final int CONTINUATION_INDENT = 4;

    /** Splits long lines into several rows, between words where possible. */
    public static List<WrappedSourceRow> wrap(HighlightedSourceFile file, int columns) {
        List<WrappedSourceRow> rows = new ArrayList<>();
        for (int line = 1; line <= file.lines().size(); line++) {
            List<HighlightedToken> tokens = file.line(line);
            String text = file.text(line);
            int margin = text.length() - text.stripLeading().length();
            int from = 0;
            do {
                int indent = from == 0 ? 0 : Math.min(margin + CONTINUATION_INDENT, columns / 3);
                int to = findBreak(text, Math.max(from, margin), endOfCells(text, from, columns - indent));
                rows.add(new WrappedSourceRow(line, indent, slice(tokens, from, to)));
                from = to;
            } while (from < text.length());
        }
        return rows;
    }

    /** The index after the last character that fits. At least one always fits. */
    private static int endOfCells(String text, int from, int cells) {
        int end = from;
        for (int used = 0; end < text.length(); end++) {
            used += UnicodeCharacters.cells(text.charAt(end));
            if (used > cells && end > from) {
                break;
            }
        }
        return end;
    }

    private static int findBreak(String text, int start, int limit) {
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

    private static List<HighlightedToken> slice(List<HighlightedToken> tokens, int from, int to) {
        List<HighlightedToken> kept = new ArrayList<>();
        int start = 0;
        for (HighlightedToken token : tokens) {
            int end = start + token.text().length();
            if (start < to && end > from) {
                String text = token.text().substring(Math.max(from, start) - start, Math.min(to, end) - start);
                kept.add(new HighlightedToken(token.style(), text));
            }
            start = end;
        }
        return kept;
    }

    /** Draws the line number in a gutter that begins at {@code left}. A continuation row has no number. */
    public void paintNumber(PanePainter painter, float left, float y, Color colour) {
        String number = indent == 0 ? Integer.toString(line) : "";
        float x = left + (3.5f - number.length()) * painter.textWidth("0", Fonts.Style.MONO);
        painter.drawText(number, Fonts.Style.MONO, x, y, colour);
    }

    /** Returns where the row ends. */
    public float paint(PanePainter painter, float left, float y) {
        float x = left + indent * painter.textWidth("0", Fonts.Style.MONO);
        for (HighlightedToken token : tokens) {
            x = painter.drawText(token.text(), Fonts.Style.MONO, x, y, colourOf(token.style()));
        }
        return x;
    }

    public static Color colourOf(HighlightedToken.Style style) {
        return switch (style) {
            case PLAIN -> Colours.CHALK;
            case KEYWORD -> Colours.MAGIC;
            case STRING -> Colours.MOSS;
            case COMMENT -> COMMENT;
            case NUMBER -> Colours.AMBER;
            case TYPE -> Colours.ICE;
            case ANNOTATION -> Colours.GOLD;
        };
    }
}
