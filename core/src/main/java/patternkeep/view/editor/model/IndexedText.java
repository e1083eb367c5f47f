package patternkeep.view.editor.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patternkeep.fonts.UnicodeCharacters;
import patternkeep.lens.source.HighlightedToken;
import patternkeep.lens.source.JavaSyntaxHighlighter;

/**
 * An immutable Java text, and where its lines start. An <i>offset</i> is an index into the text. A <i>column</i> is a
 * place on screen: a tab fills up to four, a Chinese, Japanese or Korean character fills two, and any other fills one.
 * All numbers count from 0.
 */
public final class IndexedText {
    public static final int TAB_WIDTH = 4;

    private final String text;
    private final int[] lineStarts;
    private @Nullable BitSet commentsAndStrings;
    private int widestLine = -1;

    public IndexedText(String text) {
        this.text = text;
        int[] starts = new int[16];
        int count = 1;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            starts = count < starts.length ? starts : Arrays.copyOf(starts, count * 2);
            starts[count++] = end + 1;
        }
        lineStarts = Arrays.copyOf(starts, count);
    }

    public String text() {
        return text;
    }

    public int length() {
        return text.length();
    }

    /** Outside the text, this is a line break. */
    public char charAt(int offset) {
        return offset >= 0 && offset < text.length() ? text.charAt(offset) : '\n';
    }

    public int lineCount() {
        return lineStarts.length;
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    public int lineStart(int line) {
        return lineStarts[line];
    }

    /** The offset of the line's line break, or the end of the text. */
    public int lineEnd(int line) {
        return line + 1 < lineStarts.length ? lineStarts[line + 1] - 1 : text.length();
    }

    public String line(int line) {
        return text.substring(lineStart(line), lineEnd(line));
    }

    /** The spaces and tabs at the start of the line. */
    String indentation(int line) {
        return text.substring(lineStart(line), skipSpaces(lineStart(line)));
    }

    /** The first offset from this one on that holds no space or tab. */
    int skipSpaces(int offset) {
        int end = offset;
        while (charAt(end) == ' ' || charAt(end) == '\t') {
            end++;
        }
        return end;
    }

    /** The offset after the character, which may be a surrogate pair. */
    public int next(int offset) {
        return offset < text.length() ? text.offsetByCodePoints(offset, 1) : text.length();
    }

    int previous(int offset) {
        return offset > 0 ? text.offsetByCodePoints(offset, -1) : 0;
    }

    /** The nearest offset that is inside the text, and not in the middle of a surrogate pair. */
    int clamp(int offset) {
        int inside = Math.max(0, Math.min(offset, text.length()));
        return Character.isSurrogatePair(charAt(inside - 1), charAt(inside)) ? inside - 1 : inside;
    }

    public int columnOf(int offset) {
        int column = 0;
        for (int at = lineStart(lineOf(offset)); at < offset; at = next(at)) {
            column = columnAfter(column, text.charAt(at));
        }
        return column;
    }

    public static int columnAfter(int column, int character) {
        return character == '\t'
                ? column + TAB_WIDTH - column % TAB_WIDTH
                : column + UnicodeCharacters.cells(character);
    }

    /** The place between two characters that is nearest to the column. A line outside the text is clamped. */
    public int offsetAt(int line, float column) {
        int inside = Math.max(0, Math.min(line, lineCount() - 1));
        int offset = lineStart(inside);
        for (int left = 0; offset < lineEnd(inside); offset = next(offset)) {
            int right = columnAfter(left, text.charAt(offset));
            if (column < (left + right) / 2f) {
                break;
            }
            left = right;
        }
        return offset;
    }

    /** The offset of a place in an error message. There, both numbers count from 1, and a tab is one character. */
    public int offsetOfPosition(int line, int character) {
        int inside = Math.max(0, Math.min(line, lineCount()) - 1);
        int offset = lineStart(inside);
        for (int count = 1; count < character && offset < lineEnd(inside); count++) {
            offset = next(offset);
        }
        return offset;
    }

    /** In columns. */
    public int widestLine() {
        if (widestLine < 0) {
            for (int line = 0; line < lineCount(); line++) {
                widestLine = Math.max(widestLine, columnOf(lineEnd(line)));
            }
        }
        return widestLine;
    }

    /** Whether the character is outside every comment, string and character literal. */
    public boolean isCode(int offset) {
        return offset < 0 || !commentsAndStrings().get(offset);
    }

    /** Where the comment or string that holds this offset starts. */
    int startOfCommentOrString(int offset) {
        return commentsAndStrings().previousClearBit(offset) + 1;
    }

    private BitSet commentsAndStrings() {
        if (commentsAndStrings == null) {
            commentsAndStrings = JavaSyntaxHighlighter.commentsAndStrings(text);
        }
        return commentsAndStrings;
    }

    /** The coloured tokens of some lines, both ends included. Only those are highlighted, so long files stay quick. */
    public List<List<HighlightedToken>> highlight(int firstLine, int lastLine) {
        int from = startOfCommentOrString(lineStart(firstLine) - 1);
        var lines = JavaSyntaxHighlighter.lines(text.substring(from, lineEnd(lastLine)) + "\n");
        return lines.subList(firstLine - lineOf(from), lines.size());
    }
}
