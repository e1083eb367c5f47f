package patternkeep.view.editor;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Actor;
import org.jspecify.annotations.Nullable;
import patternkeep.view.art.Colours;
import patternkeep.view.editor.model.BracketMatcher;
import patternkeep.view.editor.model.IndexedText;
import patternkeep.view.editor.model.ProblemMarks;
import patternkeep.view.editor.model.TextDocument;
import patternkeep.view.editor.model.TextSelection;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.lens.panes.WrappedSourceRow;
import patternkeep.view.ui.MonospaceFont;

/** Draws an editor's line numbers, code, selection, caret and problem marks. */
final class CodeRenderer {
    private static final Color SELECTION = Color.valueOf("28366a");

    private final Actor widget;
    private final TextDocument document;
    private final ProblemMarks problems;
    private final EditorViewport view;
    private final MonospaceFont font;
    private final PanePainter painter;
    private @Nullable HighlightedRows rows;

    CodeRenderer(
            Actor widget,
            TextDocument document,
            ProblemMarks problems,
            EditorViewport view,
            MonospaceFont font,
            PanePainter painter) {
        this.widget = widget;
        this.document = document;
        this.problems = problems;
        this.view = view;
        this.font = font;
        this.painter = painter;
    }

    void draw(Batch batch, boolean focused, boolean caretOn) {
        drawClipped(batch, view.border(), view.code.x - view.border(), () -> drawLineNumbers(batch));
        drawClipped(batch, view.code.x, view.code.width, () -> {
            drawSelection(focused);
            if (focused) {
                new BracketMatcher(text()).pairAt(document.caret()).forEach(this::drawBracketBox);
            }
            problems.all().forEach(this::underline);
            drawCode(batch);
            if (caretOn) {
                float left = leftOf(text().columnOf(document.caret())) - 1;
                painter.fill(left, bottomOf(caretLine()), painter.strokeWidth(), font.height(), Colours.GOLD);
            }
        });
        view.rows.paint(painter, widget.getX(), widget.getY());
        view.columns.paint(painter, widget.getX(), widget.getY());
    }

    private void drawClipped(Batch batch, float left, float width, Runnable drawing) {
        batch.flush();
        if (widget.clipBegin(widget.getX() + left, widget.getY() + view.code.y, width, view.code.height)) {
            drawing.run();
            batch.flush();
            widget.clipEnd();
        }
    }

    private void drawLineNumbers(Batch batch) {
        float right = widget.getX() + view.code.x - font.width(1) / 2f;
        for (int line = view.rows.first(); line <= view.lastLine(); line++) {
            String number = Integer.toString(line + 1);
            Color colour = line == caretLine() ? Colours.CHALK : WrappedSourceRow.COMMENT;
            if (problems.near(text().lineStart(line)).isPresent()) {
                // The sign shows the problem to someone who cannot tell red from grey.
                colour = Colours.BLOOD;
                float left = widget.getX() + view.border();
                painter.fill(left, bottomOf(line) + 1, font.width(1) + 2, font.height() - 2, colour);
                font.draw(batch, "!", left + 1, bottomOf(line), Colours.NIGHT);
            }
            font.draw(batch, number, right - font.width(number.length()), bottomOf(line), colour);
        }
    }

    private void drawSelection(boolean focused) {
        TextSelection selection = document.selection();
        if (selection.isEmpty()) {
            float left = widget.getX() + view.code.x;
            painter.fill(left, bottomOf(caretLine()), view.code.width, font.height(), Colours.DUSK);
            return;
        }
        int first = Math.max(view.rows.first(), text().lineOf(selection.start()));
        int last = Math.min(view.lastLine(), text().lineOf(selection.end()));
        for (int line = first; line <= last; line++) {
            int from = text().columnOf(Math.max(selection.start(), text().lineStart(line)));
            int lineBreak = selection.end() > text().lineEnd(line) ? 1 : 0;
            int to = text().columnOf(Math.min(selection.end(), text().lineEnd(line))) + lineBreak;
            Color colour = focused ? SELECTION : Colours.SLATE;
            painter.fill(leftOf(from), bottomOf(line), font.width(to - from), font.height(), colour);
        }
    }

    private void drawBracketBox(int offset) {
        float left = leftOf(text().columnOf(offset));
        float bottom = bottomOf(text().lineOf(offset));
        painter.fill(left, bottom, font.width(1), font.height(), Colours.STONE);
        painter.fill(left + 1, bottom + 1, font.width(1) - 2, font.height() - 2, Colours.SLATE);
    }

    /** A wavy line, at least one column long. */
    private void underline(ProblemMarks.Mark mark) {
        int line = text().lineOf(mark.start());
        if (line < view.rows.first() || line > view.lastLine()) {
            return;
        }
        int from = text().columnOf(mark.start());
        int to = Math.max(from + 1, text().columnOf(Math.min(mark.end(), text().lineEnd(line))));
        float right = leftOf(Math.min(to, lastColumn()));
        int step = painter.strokeWidth();
        boolean high = false;
        for (float x = leftOf(Math.max(from, view.columns.first())); x < right; x += step) {
            painter.fill(x, bottomOf(line) + (high ? step / 2f : -step / 2f), step, step, Colours.BLOOD);
            high = !high;
        }
    }

    private void drawCode(Batch batch) {
        if (rows == null || !rows.shows(text(), view.rows.first(), view.lastLine())) {
            rows = HighlightedRows.of(text(), view.rows.first(), view.lastLine());
        }
        for (HighlightedRows.Run run : rows.runs()) {
            int from = Math.max(run.column(), view.columns.first());
            int to = Math.min(run.column() + run.text().length(), lastColumn());
            if (from < to) {
                String visible = run.text().substring(from - run.column(), to - run.column());
                font.draw(batch, visible, leftOf(from), bottomOf(run.line()), run.colour());
            }
        }
    }

    private int lastColumn() {
        return view.columns.first() + view.columns.shown() + 2;
    }

    private int caretLine() {
        return text().lineOf(document.caret());
    }

    private float leftOf(int column) {
        return Math.round(widget.getX() + view.leftOf(column));
    }

    private float bottomOf(int line) {
        return Math.round(widget.getY() + view.bottomOf(line));
    }

    private IndexedText text() {
        return document.content();
    }
}
