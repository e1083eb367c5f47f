package patternkeep.view.lens;

import java.util.List;
import java.util.Optional;
import patternkeep.tools.lens.Lens;
import patternkeep.tools.lens.source.SourceFile;
import patternkeep.tools.lens.trace.Cursor;
import patternkeep.tools.lens.trace.Stop;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;

/** The real source of the running call, on the line that is about to run. */
public final class SourcePane extends Pane {

    private static final int GUTTER_COLUMNS = 6;
    /** Enough for a method's signature and a line of its comment. */
    private static final int ROWS_ABOVE_THE_BODY = 3;

    private final Lens lens;
    private Cursor cursor;
    private Optional<SourceFile> file;
    private List<CodeRow> rows = List.of();
    private int wrappedAt;

    public SourcePane(Shell shell, Lens lens, Cursor first) {
        super(shell);
        this.lens = lens;
        show(first);
    }

    public void show(Cursor place) {
        cursor = place;
        file = lens.source(place.call());
        wrappedAt = 0;
        follow();
    }

    /** Such as "PercentShield.java, line 21". */
    public String title() {
        String path = cursor.call().file();
        return path.substring(path.lastIndexOf('/') + 1) + ", line "
                + cursor.stop().line();
    }

    @Override
    protected void paint() {
        if (file.isEmpty()) {
            paintNote("This class came without its source. Put its .java file beside its .class file.");
            return;
        }
        float cell = pen.width("0", Fonts.Style.MONO);
        int columns = Math.max(8, (int) (getWidth() / cell) - GUTTER_COLUMNS - 1);
        if (columns != wrappedAt) {
            wrappedAt = columns;
            rows = CodeRow.of(file.get(), columns);
        }
        float height = theme.em(1.1f);
        int fit = Math.max(1, (int) (getHeight() / height));
        int first = scrolledFrom(naturalTop(fit), rows.size() - fit);
        int shown = Math.min(fit, rows.size() - first);
        for (int i = 0; i < shown; i++) {
            paintRow(rows.get(first + i), getTop() - (i + 0.5f) * height - theme.gap(1), height, cell);
        }
        paintScrollBar(first, shown, rows.size(), getHeight());
    }

    /** The head of the method stays put for as long as the running line can be seen with it. */
    private int naturalTop(int fit) {
        int line = cursor.stop().line();
        int body = cursor.call().lines().stream().findFirst().orElse(line);
        int lowest = rowOf(line + 1) + (fit > 5 ? 2 : 0) - fit;
        return Math.min(rowOf(line), Math.max(rowOf(body) - ROWS_ABOVE_THE_BODY, lowest));
    }

    private int rowOf(int line) {
        return (int) rows.stream().takeWhile(row -> row.line() < line).count();
    }

    private void paintRow(CodeRow row, float y, float height, float cell) {
        boolean running = row.line() == cursor.stop().line();
        if (running) {
            pen.fill(getX(), y - height / 2, getWidth(), height, Ink.SLATE);
        }
        row.paintNumber(pen, getX(), y, running ? Ink.GOLD : CodeRow.COMMENT);
        if (running && row.indent() == 0) {
            boolean leaving =
                    cursor.stop().sort() == Stop.Sort.RETURN || cursor.stop().sort() == Stop.Sort.THROW;
            pen.arrowhead(
                    getX() + (leaving ? 4.1f : 5.3f) * cell, y, leaving ? -1 : 1, Math.round(cell * 1.2f), Ink.GOLD);
        }
        row.paint(pen, getX() + GUTTER_COLUMNS * cell, y);
    }
}
