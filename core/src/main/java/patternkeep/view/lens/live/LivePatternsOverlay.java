package patternkeep.view.lens.live;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.events.LensEvent;
import patternkeep.rules.DesignPattern;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** Draws over the game's left edge: the pattern that a break is waiting for, and those that have just fired. */
public final class LivePatternsOverlay extends Widget {
    private final UiTheme theme;
    private final PanePainter painter;
    private final LivePatternFeed feed;
    private final Supplier<@Nullable DesignPattern> breakPattern;

    public LivePatternsOverlay(
            GameServices services, LivePatternFeed feed, Supplier<@Nullable DesignPattern> breakPattern) {
        this.theme = services.theme();
        this.painter = new PanePainter(services);
        this.feed = feed;
        this.breakPattern = breakPattern;
        setTouchable(Touchable.disabled);
    }

    @Override
    public void draw(Batch batch, float opacity) {
        float top = getTop();
        DesignPattern pattern = breakPattern.get();
        if (pattern != null) {
            top = paint(pattern, "The game will stop at this pattern", top);
        }
        for (int i = 0; i < feed.lines().size(); i++) {
            LensEvent event = feed.lines().get(i).event();
            top = paint(event.pattern(), event.description(), top);
        }
    }

    /** Returns the top of the next line. With large text, only the pattern's name fits. */
    private float paint(DesignPattern pattern, String words, float top) {
        PatternStyle style = PatternStyle.of(pattern);
        float pad = theme.gap(6);
        float nameX = getX() + painter.iconSize() + 2 * pad;
        float wordsX = nameX + painter.textWidth(style.title(), Fonts.Style.SMALL) + pad;
        String shown = theme.fits(50, 0) ? painter.truncate(words, Fonts.Style.SMALL, theme.em(21)) : "";
        float right = wordsX + (shown.isEmpty() ? 0 : painter.textWidth(shown, Fonts.Style.SMALL) + pad);
        Rectangle box = new Rectangle(getX(), top - theme.em(1.3f), right - getX(), theme.em(1.3f));
        float y = box.y + box.height / 2;
        painter.drawPlate(box, Colours.withOpacity(Colours.NIGHT, 0.72f), Colours.SLATE, 1);
        painter.drawIcon(style, getX() + pad, y);
        painter.drawText(style.title(), Fonts.Style.SMALL, nameX, y, style.colour());
        painter.drawText(shown, Fonts.Style.SMALL, wordsX, y, Colours.MIST);
        return box.y - theme.gap(3);
    }
}
