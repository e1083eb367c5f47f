package patternkeep.view.lessons.widgets;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.List;
import patternkeep.lens.source.HighlightedSourceFile;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.lens.panes.WrappedSourceRow;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Shows one line of some code with its number, wrapped to a fixed width. */
final class CodeLineWidget extends Widget {
    private static final float ROW_EMS = 1.1f;
    private static final int GUTTER_COLUMNS = 5;

    private final PanePainter painter;
    private final float rowHeight;
    private final float gutter;
    private final float maxWidth;
    private final List<WrappedSourceRow> rows;

    CodeLineWidget(GameServices services, HighlightedSourceFile file, int line, float maxWidth) {
        this.maxWidth = maxWidth;
        painter = new PanePainter(services);
        rowHeight = services.theme().em(ROW_EMS);
        float cell = painter.textWidth("0", Fonts.Style.MONO);
        gutter = GUTTER_COLUMNS * cell;
        rows = WrappedSourceRow.wrap(file, Math.max(8, (int) ((maxWidth - gutter) / cell))).stream()
                .filter(row -> row.line() == line)
                .toList();
    }

    @Override
    public void draw(Batch batch, float opacity) {
        for (int i = 0; i < rows.size(); i++) {
            float y = getTop() - (i + 0.5f) * rowHeight;
            rows.get(i).paintNumber(painter, getX(), y, WrappedSourceRow.COMMENT);
            rows.get(i).paint(painter, getX() + gutter, y);
        }
    }

    @Override
    public float getPrefWidth() {
        return maxWidth;
    }

    @Override
    public float getPrefHeight() {
        return rows.size() * rowHeight;
    }
}
