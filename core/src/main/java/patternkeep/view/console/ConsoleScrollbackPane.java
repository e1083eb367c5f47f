package patternkeep.view.console;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.List;
import patternkeep.script.runtime.ConsoleMessage;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.MonospaceFont;

/** Draws the scrollback upwards from its newest row. */
final class ConsoleScrollbackPane extends Widget {
    private final ConsoleScrollback scrollback;
    private final MonospaceFont font;

    ConsoleScrollbackPane(ConsoleScrollback scrollback, MonospaceFont font) {
        this.scrollback = scrollback;
        this.font = font;
    }

    @Override
    public void draw(Batch batch, float opacity) {
        int height = (int) (getHeight() / font.height());
        List<ConsoleScrollback.Row> rows = scrollback.visibleRows(font.cellsIn(getWidth()), height);
        for (int i = 0; i < rows.size(); i++) {
            ConsoleScrollback.Row row = rows.get(i);
            if (i == 0 && scrollback.rowsBack() > 0 && height > 1) {
                font.draw(batch, "↓ " + (scrollback.rowsBack() + 1) + " more rows", getX(), getY(), Colours.AMBER);
            } else {
                font.draw(batch, row.text(), getX(), getY() + i * font.height(), colourOf(row.type()));
            }
        }
    }

    private static Color colourOf(ConsoleMessage.Type type) {
        return switch (type) {
            case SOURCE -> Colours.ICE;
            case PRINTED -> Colours.CHALK;
            case NOTE -> Colours.MOSS;
            case ERROR -> Colours.BLOOD;
        };
    }
}
