package patternkeep.view.editor;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import java.util.ArrayList;
import java.util.List;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.UiTheme;

/** A few wrapped lines in a frame: the message under the code, or a tooltip. */
final class EditorMessageBox {
    private static final int MAX_CHARACTERS = 1500;

    private final UiTheme theme;
    private final PanePainter painter;
    private final List<Row> rows = new ArrayList<>();

    private record Row(String text, Fonts.Style style, Color colour) {}

    /** {@code code} is shown first, in the code font. Rows that do not fit in the height are left out. */
    EditorMessageBox(UiTheme theme, PanePainter painter, String code, String text, float maxWidth, float maxHeight) {
        this.theme = theme;
        this.painter = painter;
        add(code, Fonts.Style.MONO, Colours.ICE, maxWidth);
        add(text, Fonts.Style.COMPACT, Colours.CHALK, maxWidth);
        int fit = Math.max(1, (int) ((maxHeight - padding()) / rowHeight()));
        if (rows.size() > fit) {
            rows.subList(fit, rows.size()).clear();
            Row last = rows.remove(fit - 1);
            String cut = painter.truncate(last.text() + " …", last.style(), maxWidth - 2 * padding());
            rows.add(new Row(cut, last.style(), last.colour()));
        }
    }

    private void add(String text, Fonts.Style style, Color colour, float maxWidth) {
        text.substring(0, Math.min(text.length(), MAX_CHARACTERS))
                .lines()
                .flatMap(line -> painter.wrap(line, style, maxWidth - 2 * padding()).stream())
                .forEach(line -> rows.add(new Row(line, style, colour)));
    }

    float width() {
        float widest = 0;
        for (Row row : rows) {
            widest = Math.max(widest, painter.textWidth(row.text(), row.style()));
        }
        return widest + 2 * padding();
    }

    /** It is 0 without any text. */
    float height() {
        return rows.isEmpty() ? 0 : rows.size() * rowHeight() + padding();
    }

    void draw(float left, float bottom, float width, Color border) {
        if (rows.isEmpty()) {
            return;
        }
        painter.drawPlate(new Rectangle(left, bottom, width, height()), Colours.SHADOW, border, 1);
        float y = bottom + height() - (padding() + rowHeight()) / 2;
        for (Row row : rows) {
            painter.drawText(row.text(), row.style(), left + padding(), y, row.colour());
            y -= rowHeight();
        }
    }

    private float rowHeight() {
        return theme.em(1.1f);
    }

    private float padding() {
        return theme.gap(8);
    }
}
