package patternkeep.view.hud;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.GlyphLayout;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.UiTheme;

/** Draws short outlined text over the world. Positions are in window pixels. */
final class OutlinedTextRenderer {
    private final UiTheme theme;
    private final GlyphLayout layout = new GlyphLayout();

    OutlinedTextRenderer(UiTheme theme) {
        this.theme = theme;
    }

    float width(CharSequence text) {
        layout.setText(font(), text);
        return layout.width;
    }

    float lineHeight() {
        return theme.em(0.9f);
    }

    /** {@code y} is the middle of the capital letters. */
    void draw(Batch batch, CharSequence text, float left, float y, Color colour, float opacity) {
        BitmapFont font = font();
        font.setColor(colour.r, colour.g, colour.b, opacity);
        font.draw(batch, text, Math.round(left), Math.round(y + font.getCapHeight() / 2));
    }

    void drawCentred(Batch batch, CharSequence text, float x, float y, Color colour, float opacity) {
        draw(batch, text, x - width(text) / 2, y, colour, opacity);
    }

    private BitmapFont font() {
        return theme.fonts().get(Fonts.Style.TAG);
    }
}
