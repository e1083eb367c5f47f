package patternkeep.view.editor;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import patternkeep.view.editor.model.IndexedText;
import patternkeep.view.editor.model.TextDocument;
import patternkeep.view.ui.MonospaceFont;

/** Which part of a document is in view, and where. Coordinates are pixels from the widget's bottom left corner. */
final class EditorViewport {
    private static final int MARGIN_COLUMNS = 4;

    final EditorScrollBar rows = new EditorScrollBar(true);
    final EditorScrollBar columns = new EditorScrollBar(false);

    /** Where the code is drawn. The line numbers are to its left. */
    final Rectangle code = new Rectangle();

    private final TextDocument document;
    private final MonospaceFont font;

    EditorViewport(TextDocument document, MonospaceFont font) {
        this.document = document;
        this.font = font;
    }

    int border() {
        return font.theme().gap(2);
    }

    /** {@code bottom} is the height that the message under the code needs. */
    void layOut(float width, float height, float bottom) {
        IndexedText text = document.content();
        int bar = font.theme().gap(10);
        int digits = Math.max(2, Integer.toString(text.lineCount()).length());
        code.x = border() + font.width(digits + 2);
        code.width = Math.max(1, width - code.x - bar - border());
        columns.setRange(font.cellsIn(code.width) - 1, text.widestLine() + 1);
        columns.layOut(code.x, bottom + border(), code.width, bar);
        code.y = bottom + border() + (columns.isNeeded() ? bar : 0);
        code.height = Math.max(1, height - code.y - 2 * border());
        // The extra row lets the last line scroll clear of the edge.
        rows.setRange((int) (code.height / font.height()), text.lineCount() + 1);
        rows.layOut(code.x + code.width, code.y, bar, height - code.y - border());
    }

    void revealCaret() {
        rows.reveal(document.content().lineOf(document.caret()), 1);
        columns.reveal(document.content().columnOf(document.caret()), MARGIN_COLUMNS);
    }

    /** The last line that is at least partly in view. */
    int lastLine() {
        return Math.min(document.content().lineCount() - 1, rows.first() + rows.shown());
    }

    float leftOf(int column) {
        return code.x + font.width(column - columns.first()) + font.width(1) / 2f;
    }

    float bottomOf(int line) {
        return code.y + code.height - (float) (line - rows.first() + 1) * font.height();
    }

    /** It may be outside the text. */
    int lineAt(float y) {
        return rows.first() + MathUtils.floor((code.y + code.height - y) / font.height());
    }

    float columnAt(float x) {
        return (x - leftOf(0)) / font.width(1);
    }

    /** Where a click puts the caret. */
    int offsetAt(float x, float y) {
        IndexedText text = document.content();
        return lineAt(y) < text.lineCount() ? text.offsetAt(lineAt(y), columnAt(x)) : text.length();
    }
}
