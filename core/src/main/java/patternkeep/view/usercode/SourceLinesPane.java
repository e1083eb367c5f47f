package patternkeep.view.usercode;

import java.util.List;
import patternkeep.lens.source.HighlightedSourceFile;
import patternkeep.usercode.SourceFile;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.LensPane;
import patternkeep.view.lens.panes.WrappedSourceRow;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Shows one line of a user's file, marked, with the lines around it. */
final class SourceLinesPane extends LensPane {
    private static final int GUTTER_COLUMNS = 5;

    private final HighlightedSourceFile file;
    private final int line;
    private List<WrappedSourceRow> rows = List.of();

    SourceLinesPane(GameServices services, SourceFile source, int line) {
        super(services);
        this.file = HighlightedSourceFile.of(source.name(), source.text());
        this.line = line;
    }

    private int visibleRows() {
        return theme.isTall() ? 5 : 3;
    }

    @Override
    public float getMinHeight() {
        return getPrefHeight();
    }

    @Override
    public float getPrefHeight() {
        return (visibleRows() + 0.4f) * rowHeight();
    }

    private float rowHeight() {
        return theme.em(1.15f);
    }

    @Override
    public void layout() {
        int columns = (int) (getWidth() / painter.textWidth("0", Fonts.Style.MONO)) - GUTTER_COLUMNS - 1;
        List<WrappedSourceRow> all = WrappedSourceRow.wrap(file, Math.max(8, columns));
        long before = all.stream().takeWhile(row -> row.line() < line).count();
        rows = all.stream()
                .skip(Math.max(0, before - visibleRows() / 2))
                .limit(visibleRows())
                .toList();
    }

    @Override
    protected void paint() {
        validate();
        painter.fill(getX(), getY(), getWidth(), getHeight(), Colours.NIGHT);
        float y = getTop() - 0.7f * rowHeight();
        for (WrappedSourceRow row : rows) {
            if (row.line() == line) {
                painter.fill(getX(), y - rowHeight() / 2, getWidth(), rowHeight(), Colours.SLATE);
                painter.fill(getX(), y - rowHeight() / 2, theme.gap(4), rowHeight(), Colours.BLOOD);
            }
            row.paintNumber(painter, getX(), y, row.line() == line ? Colours.GOLD : WrappedSourceRow.COMMENT);
            row.paint(painter, getX() + GUTTER_COLUMNS * painter.textWidth("0", Fonts.Style.MONO), y);
            y -= rowHeight();
        }
    }
}
