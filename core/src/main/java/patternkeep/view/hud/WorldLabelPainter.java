package patternkeep.view.hud;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.GlyphLayout;
import com.badlogic.gdx.math.Vector2;
import patternkeep.view.scene.LevelRenderer;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Draws outlined text and sprites over a level's picture. Positions are in window pixels. */
final class WorldLabelPainter {
    private final GameServices services;
    private final LevelRenderer scene;
    private final GlyphLayout layout = new GlyphLayout();
    private final Vector2 windowPosition = new Vector2();

    WorldLabelPainter(GameServices services, LevelRenderer scene) {
        this.services = services;
        this.scene = scene;
    }

    GameServices services() {
        return services;
    }

    /** Converts a position in tiles. The next call overwrites the result. */
    Vector2 toWindow(double x, double y) {
        return scene.toWindow(x, y, services.pixelScaler(), windowPosition);
    }

    float width(CharSequence text) {
        layout.setText(services.theme().fonts().get(Fonts.Style.TAG), text);
        return layout.width;
    }

    /** {@code y} is the middle of the capital letters. */
    void drawText(CharSequence text, float left, float y, Color colour, float opacity) {
        BitmapFont font = services.theme().fonts().get(Fonts.Style.TAG);
        font.setColor(colour.r, colour.g, colour.b, opacity);
        font.draw(services.batch(), text, Math.round(left), Math.round(y + font.getCapHeight() / 2));
    }

    void drawSprite(String name, Color tint, float left, float bottom, float width, float height) {
        services.batch().setColor(tint);
        services.batch().draw(services.sprites().firstFrame(name), left, bottom, width, height);
    }
}
