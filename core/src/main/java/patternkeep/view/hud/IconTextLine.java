package patternkeep.view.hud;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Array;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.UiTheme;

/** One line of text and small icons on a dark background. Positions are in window pixels. */
final class IconTextLine {
    private static final int ICON_SIZE = 7;
    private static final Color BACKGROUND = Colours.withOpacity(Colours.NIGHT, 0.6f);

    private final Array<Part> parts = new Array<>(4);
    private final WorldLabelPainter painter;
    private final UiTheme theme;

    /** The icon is drawn before the text. It is empty if there is none. */
    private record Part(String icon, String text, Color colour) {}

    IconTextLine(WorldLabelPainter painter) {
        this.painter = painter;
        theme = painter.services().theme();
    }

    IconTextLine add(String icon, String text, Color colour) {
        if (!text.isEmpty()) {
            parts.add(new Part(icon, text, colour));
        }
        return this;
    }

    boolean isEmpty() {
        return parts.isEmpty();
    }

    float height() {
        return MathUtils.ceil(Math.max(theme.em(0.9f), iconWidth()));
    }

    float width() {
        float width = -gap();
        for (Part part : parts) {
            width += (part.icon().isEmpty() ? 0 : iconWidth()) + painter.width(part.text()) + gap();
        }
        return width;
    }

    void drawCentred(float x, float y) {
        float left = x - width() / 2;
        int bottom = Math.round(y - height() / 2);
        painter.drawSprite(
                "pixel", BACKGROUND, Math.round(left - gap()), bottom, Math.round(width() + 2 * gap()), height());
        float side = ICON_SIZE * theme.iconScale();
        for (Part part : parts) {
            if (!part.icon().isEmpty()) {
                painter.drawSprite(part.icon(), Color.WHITE, Math.round(left), Math.round(y - side / 2), side, side);
                left += iconWidth();
            }
            painter.drawText(part.text(), left, y, part.colour(), 1);
            left += painter.width(part.text()) + gap();
        }
    }

    private float iconWidth() {
        return (ICON_SIZE + 1f) * theme.iconScale();
    }

    private float gap() {
        return 2f * theme.iconScale();
    }
}
