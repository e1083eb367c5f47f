package patternkeep.view.lens;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.Optional;
import java.util.function.Supplier;
import patternkeep.rules.DesignPattern;
import patternkeep.view.art.Emblem;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;
import patternkeep.view.ui.Theme;

/** Over the game, at its left edge: the pattern that a break is waiting for, and those that have just fired. */
final class Overlay extends Widget {
    private final Theme theme;
    private final Pen pen;
    private final Ticker ticker;
    private final Supplier<Optional<DesignPattern>> awaited;

    Overlay(Shell shell, Ticker ticker, Supplier<Optional<DesignPattern>> awaited) {
        this.theme = shell.theme();
        this.pen = new Pen(shell);
        this.ticker = ticker;
        this.awaited = awaited;
        setTouchable(Touchable.disabled);
    }

    @Override
    public void draw(Batch batch, float opacity) {
        float top = getTop();
        Optional<DesignPattern> pattern = awaited.get();
        if (pattern.isPresent()) {
            top = paint(Emblem.of(pattern.get()), "The game will freeze when it fires", top);
        }
        for (int i = 0; i < ticker.lines().size(); i++) {
            Ticker.Line line = ticker.lines().get(i);
            top = paint(Emblem.of(line.mark().pattern()), line.mark().words(), top);
        }
    }

    /** Returns the top of the next line. With large text there is room for the pattern's name alone. */
    private float paint(Emblem emblem, String words, float top) {
        float pad = theme.gap(6);
        float nameX = getX() + pen.iconSize() + 2 * pad;
        float wordsX = nameX + pen.width(emblem.title(), Fonts.Style.SMALL) + pad;
        String shown = theme.fits(50, 0) ? pen.fitted(words, Fonts.Style.SMALL, theme.em(21)) : "";
        float right = wordsX + (shown.isEmpty() ? 0 : pen.width(shown, Fonts.Style.SMALL) + pad);
        Rectangle box = new Rectangle(getX(), top - theme.em(1.3f), right - getX(), theme.em(1.3f));
        float y = box.y + box.height / 2;
        pen.plate(box, Ink.faded(Ink.NIGHT, 0.72f), Ink.SLATE, 1);
        pen.icon(emblem, getX() + pad, y);
        pen.write(emblem.title(), Fonts.Style.SMALL, nameX, y, emblem.colour());
        pen.write(shown, Fonts.Style.SMALL, wordsX, y, Ink.MIST);
        return box.y - theme.gap(3);
    }
}
