package patternkeep.view.lens.panes;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import patternkeep.lens.Lens;
import patternkeep.lens.source.HighlightedSourceFile;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.lens.trace.TracedCall;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Shows the source of the running call, and highlights the line that is about to run. */
public final class SourceCodePane extends LensPane {

    private static final int GUTTER_COLUMNS = 6;
    /** Enough for a method's signature and a line of its comment. */
    private static final int ROWS_ABOVE_THE_BODY = 3;

    private final Function<TracedCall, Optional<HighlightedSourceFile>> sources;
    private TraceCursor cursor;
    private Optional<HighlightedSourceFile> file;
    private List<WrappedSourceRow> rows = List.of();
    private int wrappedAt;

    public SourceCodePane(GameServices services, Lens lens, TraceCursor first) {
        this(services, lens::source, first);
    }

    public SourceCodePane(
            GameServices services, Function<TracedCall, Optional<HighlightedSourceFile>> sources, TraceCursor first) {
        super(services);
        this.sources = sources;
        show(first);
    }

    public void show(TraceCursor place) {
        cursor = place;
        file = sources.apply(place.call());
        wrappedAt = 0;
        resetScroll();
    }

    /** Such as "PercentShield.java, line 21". */
    public String title() {
        String path = cursor.call().file();
        return path.substring(path.lastIndexOf('/') + 1) + ", line "
                + cursor.step().line();
    }

    @Override
    protected void paint() {
        if (file.isEmpty()) {
            paintNote("The source of this class was not found. Put its .java file beside its .class file.");
            return;
        }
        float cell = painter.textWidth("0", Fonts.Style.MONO);
        int columns = Math.max(8, (int) (getWidth() / cell) - GUTTER_COLUMNS - 1);
        if (columns != wrappedAt) {
            wrappedAt = columns;
            rows = WrappedSourceRow.wrap(file.get(), columns);
        }
        float height = theme.em(1.1f);
        int fit = Math.max(1, (int) (getHeight() / height));
        int first = scrolledFrom(defaultTopRow(fit), rows.size() - fit);
        int shown = Math.min(fit, rows.size() - first);
        for (int i = 0; i < shown; i++) {
            paintRow(rows.get(first + i), getTop() - (i + 0.5f) * height - theme.gap(1), height, cell);
        }
        paintScrollBar(first, shown, rows.size(), getHeight());
    }

    /** The start of the method stays in view for as long as the running line fits too. */
    private int defaultTopRow(int fit) {
        int line = cursor.step().line();
        int body = cursor.call().lines().stream().findFirst().orElse(line);
        int lowest = rowOf(line + 1) + (fit > 5 ? 2 : 0) - fit;
        return Math.min(rowOf(line), Math.max(rowOf(body) - ROWS_ABOVE_THE_BODY, lowest));
    }

    private int rowOf(int line) {
        return (int) rows.stream().takeWhile(row -> row.line() < line).count();
    }

    private void paintRow(WrappedSourceRow row, float y, float height, float cell) {
        boolean running = row.line() == cursor.step().line();
        if (running) {
            painter.fill(getX(), y - height / 2, getWidth(), height, Colours.SLATE);
        }
        row.paintNumber(painter, getX(), y, running ? Colours.GOLD : WrappedSourceRow.COMMENT);
        if (running && row.indent() == 0) {
            boolean leaving = cursor.step().endsCall();
            float tipX = getX() + (leaving ? 4.1f : 5.3f) * cell;
            painter.drawArrowhead(tipX, y, leaving ? -1 : 1, Math.round(cell * 1.2f), Colours.GOLD);
        }
        row.paint(painter, getX() + GUTTER_COLUMNS * cell, y);
    }
}
