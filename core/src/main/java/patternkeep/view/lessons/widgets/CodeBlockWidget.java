package patternkeep.view.lessons.widgets;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.List;
import patternkeep.lens.source.HighlightedSourceFile;
import patternkeep.lens.source.HighlightedToken;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.lens.panes.WrappedSourceRow;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** Shows all the lines of some code on a dark plate, wrapped to a fixed width. */
public final class CodeBlockWidget extends Widget {
    private static final float ROW_EMS = 1.1f;

    private final PanePainter painter;
    private final UiTheme theme;
    private final float maxWidth;
    private final List<WrappedSourceRow> rows;

    private CodeBlockWidget(GameServices services, HighlightedSourceFile code, float maxWidth) {
        this.painter = new PanePainter(services);
        this.theme = services.theme();
        this.maxWidth = maxWidth;
        int columns = (int) ((maxWidth - 2 * margin()) / painter.textWidth("0", Fonts.Style.MONO));
        rows = WrappedSourceRow.wrap(code, Math.max(8, columns));
    }

    public static CodeBlockWidget ofJava(GameServices services, String code, float maxWidth) {
        return new CodeBlockWidget(services, HighlightedSourceFile.of("", expandTabs(code)), maxWidth);
    }

    public static CodeBlockWidget ofPlainText(GameServices services, String text, float maxWidth) {
        List<List<HighlightedToken>> lines = expandTabs(text)
                .lines()
                .map(line -> List.of(new HighlightedToken(HighlightedToken.Style.PLAIN, line)))
                .toList();
        return new CodeBlockWidget(services, new HighlightedSourceFile("", lines), maxWidth);
    }

    private static String expandTabs(String text) {
        return text.stripTrailing().replace("\t", "    ");
    }

    private int margin() {
        return theme.gap(5);
    }

    @Override
    public void draw(Batch batch, float opacity) {
        painter.drawPlate(new Rectangle(getX(), getY(), getWidth(), getHeight()), Colours.NIGHT, Colours.SLATE, 1);
        float rowHeight = theme.em(ROW_EMS);
        float topInWindow = localToStageCoordinates(new Vector2(0, getHeight())).y;
        // A long file is mostly scrolled out of the window, and drawing all of it would slow every frame.
        int first = Math.max(0, (int) ((topInWindow - getStage().getHeight()) / rowHeight) - 1);
        int end = Math.min(rows.size(), (int) (topInWindow / rowHeight) + 1);
        for (int i = first; i < end; i++) {
            rows.get(i).paint(painter, getX() + margin(), getTop() - margin() - (i + 0.5f) * rowHeight);
        }
    }

    @Override
    public float getPrefWidth() {
        return maxWidth;
    }

    @Override
    public float getPrefHeight() {
        return rows.size() * theme.em(ROW_EMS) + 2 * margin();
    }
}
