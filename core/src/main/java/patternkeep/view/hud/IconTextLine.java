package patternkeep.view.hud;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Array;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.GameServices;

/** One line of text and small icons on a dark background. Positions are in window pixels. */
final class IconTextLine {
    private static final int ICON_SIZE = 7;
    private static final Color BACKGROUND = Colours.withOpacity(Colours.NIGHT, 0.6f);

    private final Array<Part> parts = new Array<>(4);
    private final GameServices services;
    private final OutlinedTextRenderer textRenderer;

    /** The icon is drawn before the text. It is empty if there is none. */
    private record Part(String icon, String text, Color colour) {}

    IconTextLine(GameServices services, OutlinedTextRenderer textRenderer) {
        this.services = services;
        this.textRenderer = textRenderer;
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
        return MathUtils.ceil(Math.max(textRenderer.lineHeight(), iconWidth()));
    }

    float width() {
        float width = -gap();
        for (Part part : parts) {
            width += (part.icon().isEmpty() ? 0 : iconWidth()) + textRenderer.width(part.text()) + gap();
        }
        return width;
    }

    void drawCentred(Batch batch, float x, float y) {
        float left = x - width() / 2;
        batch.setColor(BACKGROUND);
        batch.draw(
                services.sprites().firstFrame("pixel"),
                Math.round(left - gap()),
                Math.round(y - height() / 2),
                Math.round(width() + 2 * gap()),
                Math.round(height()));
        float side = ICON_SIZE * services.theme().iconScale();
        for (Part part : parts) {
            if (!part.icon().isEmpty()) {
                batch.setColor(Color.WHITE);
                batch.draw(
                        services.sprites().firstFrame(part.icon()),
                        Math.round(left),
                        Math.round(y - side / 2),
                        side,
                        side);
                left += iconWidth();
            }
            textRenderer.draw(batch, part.text(), left, y, part.colour(), 1);
            left += textRenderer.width(part.text()) + gap();
        }
    }

    private float iconWidth() {
        return (ICON_SIZE + 1f) * services.theme().iconScale();
    }

    private float gap() {
        return 2f * services.theme().iconScale();
    }
}
