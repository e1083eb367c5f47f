package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import patternkeep.view.art.Ink;
import patternkeep.view.art.Sprites;

/** Draws sprites at places given in tiles, on whole pixels. */
final class Brush {
    static final int TILE = 16;

    private final SpriteBatch batch;
    private final Sprites sprites;
    private final TextureRegion pixel;
    private final TextureRegion piece = new TextureRegion();

    Brush(SpriteBatch batch, Sprites sprites) {
        this.batch = batch;
        this.sprites = sprites;
        this.pixel = sprites.still("pixel");
        sprites.paintSilhouettes();
    }

    static int pixels(double tiles) {
        return (int) Math.round(tiles * TILE);
    }

    SpriteBatch batch() {
        return batch;
    }

    Sprites sprites() {
        return sprites;
    }

    void tint(Color colour, float opacity) {
        batch.setColor(colour.r, colour.g, colour.b, opacity);
    }

    void plain() {
        batch.setColor(Color.WHITE);
    }

    /** With the middle of its bottom edge on the place. A negative {@code wide} mirrors it. */
    void stand(TextureRegion sprite, double x, double y, float wide, float tall) {
        int half = sprite.getRegionWidth() / 2;
        batch.draw(
                sprite,
                pixels(x) - half,
                pixels(y),
                half,
                0,
                sprite.getRegionWidth(),
                sprite.getRegionHeight(),
                wide,
                tall,
                0);
    }

    void centre(TextureRegion sprite, double x, double y, float degrees) {
        pivot(sprite, x, y, sprite.getRegionWidth() / 2, degrees);
    }

    /** Turned about a point on its middle line. Pointing left, it is mirrored so as to stay upright. */
    void pivot(TextureRegion sprite, double x, double y, int pivotX, float degrees) {
        int pivotY = sprite.getRegionHeight() / 2;
        batch.draw(
                sprite,
                pixels(x) - pivotX,
                pixels(y) - pivotY,
                pivotX,
                pivotY,
                sprite.getRegionWidth(),
                sprite.getRegionHeight(),
                1,
                MathUtils.cosDeg(degrees) < -0.01f ? -1 : 1,
                degrees);
    }

    void box(int left, int bottom, int width, int height) {
        batch.draw(pixel, left, bottom, width, height);
    }

    /** Repeats a sprite over an area from its bottom left, and leaves out what lies beyond the window. */
    void pave(TextureRegion sprite, Rectangle area, Rectangle window) {
        int right = (int) Math.min(area.x + area.width, window.x + window.width);
        int top = (int) Math.min(area.y + area.height, window.y + window.height);
        for (int y = (int) area.y; y < top; y += sprite.getRegionHeight()) {
            for (int x = (int) area.x; x < right; x += sprite.getRegionWidth()) {
                int left = Math.max(x, (int) window.x);
                int width = Math.min(x + sprite.getRegionWidth(), right) - left;
                int height = Math.min(sprite.getRegionHeight(), top - y);
                if (width > 0) {
                    piece.setRegion(sprite, left - x, sprite.getRegionHeight() - height, width, height);
                    batch.draw(piece, left, y);
                }
            }
        }
    }

    /** A small box with a shadow under it, which shows against light and dark alike. The place is in tiles. */
    void bead(double x, double y, int width, int height, Color colour, float opacity) {
        tint(Ink.NIGHT, opacity * 0.8f);
        box(pixels(x), pixels(y) - 1, width, 1);
        tint(colour, opacity);
        box(pixels(x), pixels(y), width, height);
    }

    /** Ordinary blending that also keeps count of the alpha, for a picture that something will go under. */
    static void blendOver(SpriteBatch batch) {
        batch.setBlendFunctionSeparate(
                GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA, GL20.GL_ONE, GL20.GL_ONE_MINUS_SRC_ALPHA);
    }
}
