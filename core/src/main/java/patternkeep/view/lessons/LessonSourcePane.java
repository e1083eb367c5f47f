package patternkeep.view.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import patternkeep.learn.lessons.source.SourceExcerpt;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.LensPane;
import patternkeep.view.lens.panes.WrappedSourceRow;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Shows excerpts of the game's source, one under another. */
final class LessonSourcePane extends LensPane {
    static final float ROW_EMS = 1.1f;

    private static final float MIN_ROW_EMS = 0.95f;
    private static final int GUTTER_COLUMNS = 5;

    private final List<SourceExcerpt> excerpts;
    private List<Row> rows = List.of();
    private int wrappedColumns;

    /** The first row of an excerpt has a line above it, and shows its file name if the file has changed. */
    private record Row(WrappedSourceRow code, boolean first, String file) {}

    LessonSourcePane(GameServices services, List<SourceExcerpt> excerpts) {
        super(services);
        this.excerpts = excerpts;
    }

    String title() {
        return excerpts.stream()
                .map(excerpt -> excerpt.file().name())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    int lineCount() {
        return excerpts.stream().mapToInt(excerpt -> excerpt.lines().size()).sum();
    }

    private List<Row> wrap(int columns) {
        List<Row> all = new ArrayList<>();
        String file = excerpts.get(0).file().name();
        for (SourceExcerpt excerpt : excerpts) {
            String name = excerpt.file().name();
            for (WrappedSourceRow code : WrappedSourceRow.wrap(excerpt.file(), columns)) {
                if (code.line() >= excerpt.firstLine() && code.line() <= excerpt.lastLine()) {
                    boolean first = !all.isEmpty() && code.line() == excerpt.firstLine() && code.indent() == 0;
                    all.add(new Row(code, first, name.equals(file) ? "" : name));
                    file = name;
                }
            }
        }
        return all;
    }

    @Override
    protected void paint() {
        float cell = painter.textWidth("0", Fonts.Style.MONO);
        int columns = Math.max(8, (int) (getWidth() / cell) - GUTTER_COLUMNS - 1);
        if (columns != wrappedColumns) {
            wrappedColumns = columns;
            rows = wrap(columns);
        }
        // Rows move closer together if they then all fit, as the 30 lines of an example do.
        float closer = (int) ((getHeight() - theme.gap(2)) / Math.max(1, rows.size()));
        float height = closer >= theme.em(MIN_ROW_EMS) ? Math.min(closer, theme.em(ROW_EMS)) : theme.em(ROW_EMS);
        int fit = Math.max(1, (int) (getHeight() / height));
        int first = scrolledFrom(0, rows.size() - fit);
        int shown = Math.min(fit, rows.size() - first);
        for (int i = 0; i < shown; i++) {
            paint(rows.get(first + i), getTop() - (i + 0.5f) * height - theme.gap(1), cell, columns);
        }
        paintScrollBar(first, shown, rows.size(), getHeight());
    }

    private void paint(Row row, float y, float cell, int columns) {
        if (row.first()) {
            painter.fill(getX(), y + theme.em(ROW_EMS) / 2f, getWidth(), 1, Colours.STONE);
        }
        row.code().paintNumber(painter, getX(), y, WrappedSourceRow.COMMENT);
        float end = row.code().paint(painter, getX() + GUTTER_COLUMNS * cell, y);
        float left = getX() + (GUTTER_COLUMNS + columns) * cell - painter.textWidth(row.file(), Fonts.Style.SMALL);
        if (left > end + cell) {
            painter.drawText(row.file(), Fonts.Style.SMALL, left, y, Colours.MIST);
        }
    }
}
