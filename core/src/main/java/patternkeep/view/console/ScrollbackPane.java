package patternkeep.view.console;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.List;
import patternkeep.tools.console.Remark;
import patternkeep.view.art.Ink;

/** Draws the scrollback upwards from its newest row. */
final class ScrollbackPane extends Widget {
    private final Scrollback scrollback;
    private final Monospace letters;

    ScrollbackPane(Scrollback scrollback, Monospace letters) {
        this.scrollback = scrollback;
        this.letters = letters;
    }

    @Override
    public void draw(Batch batch, float opacity) {
        int height = (int) (getHeight() / letters.height());
        List<Scrollback.Row> rows = scrollback.window(letters.cellsIn(getWidth()), height, letters::drawable);
        for (int i = 0; i < rows.size(); i++) {
            Scrollback.Row row = rows.get(i);
            if (i == 0 && scrollback.rowsBack() > 0 && height > 1) {
                letters.write(batch, "↓ " + (scrollback.rowsBack() + 1) + " more rows", getX(), getY(), Ink.AMBER);
            } else {
                letters.write(batch, row.text(), getX(), getY() + i * letters.height(), colourOf(row.tone()));
            }
        }
    }

    private static Color colourOf(Remark.Tone tone) {
        return switch (tone) {
            case SOURCE -> Ink.ICE;
            case PRINTED -> Ink.CHALK;
            case NOTE -> Ink.MOSS;
            case ERROR -> Ink.BLOOD;
        };
    }
}
