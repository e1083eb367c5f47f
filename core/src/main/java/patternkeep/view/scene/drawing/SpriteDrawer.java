package patternkeep.view.scene.drawing;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import patternkeep.view.art.Colours;
import patternkeep.view.art.SpriteAtlas;

/** Draws sprites at positions that are given in tiles, rounded to whole pixels, and says what needs drawing. */
public final class SpriteDrawer {
    public static final int TILE_PIXELS = 16;

    private final SpriteBatch batch;
    private final SpriteAtlas sprites;
    private final OnScreenCheck onScreen;
    private final OnScreenCheck visibility;
    private final TextureRegion pixel;
    private final TextureRegion piece = new TextureRegion();

    public SpriteDrawer(SpriteBatch batch, SpriteAtlas sprites, OnScreenCheck onScreen, OnScreenCheck visibility) {
        this.batch = batch;
        this.sprites = sprites;
        this.onScreen = onScreen;
        this.visibility = visibility;
        this.pixel = sprites.firstFrame("pixel");
        sprites.prepareSilhouettes();
    }

    public static int toPixels(double tiles) {
        return (int) Math.round(tiles * TILE_PIXELS);
    }

    public SpriteBatch batch() {
        return batch;
    }

    public SpriteAtlas sprites() {
        return sprites;
    }

    /** Whether something that reaches {@code margin} tiles from this position is in the picture. */
    public boolean isOnScreen(double x, double y, double margin) {
        return onScreen.sees(x, y, margin);
    }

    /** Whether it is in the picture, and not in a hidden secret area. */
    public boolean isVisible(double x, double y, double margin) {
        return visibility.sees(x, y, margin);
    }

    public void setTint(Color colour, float opacity) {
        batch.setColor(colour.r, colour.g, colour.b, opacity);
    }

    public void clearTint() {
        batch.setColor(Color.WHITE);
    }

    /** The position is the middle of the sprite's bottom edge. A negative {@code scaleX} mirrors it. */
    public void drawStanding(TextureRegion sprite, double x, double y, float scaleX, float scaleY) {
        int width = sprite.getRegionWidth();
        int height = sprite.getRegionHeight();
        int half = width / 2;
        batch.draw(sprite, toPixels(x) - half, toPixels(y), half, 0, width, height, scaleX, scaleY, 0);
    }

    public void drawStanding(String name, int frame, double x, double y) {
        drawStanding(sprites.loopedFrame(name, frame), x, y, 1, 1);
    }

    public void drawCentred(String name, int frame, double x, double y) {
        drawCentred(sprites.loopedFrame(name, frame), x, y, 0);
    }

    public void drawCentred(TextureRegion sprite, double x, double y, float degrees) {
        drawRotated(sprite, x, y, sprite.getRegionWidth() / 2, degrees);
    }

    /** Rotates about a point at half its height. When it points left, it is mirrored to stay upright. */
    public void drawRotated(TextureRegion sprite, double x, double y, int pivotX, float degrees) {
        int width = sprite.getRegionWidth();
        int height = sprite.getRegionHeight();
        int pivotY = height / 2;
        int scaleY = MathUtils.cosDeg(degrees) < -0.01f ? -1 : 1;
        batch.draw(
                sprite, toPixels(x) - pivotX, toPixels(y) - pivotY, pivotX, pivotY, width, height, 1, scaleY, degrees);
    }

    public void fillRectangle(int left, int bottom, int width, int height) {
        batch.draw(pixel, left, bottom, width, height);
    }

    /** Repeats a sprite over an area, from the bottom left. It stops at the left, right and top of {@code clip}. */
    public void drawTiled(String name, Rectangle area, Rectangle clip) {
        TextureRegion sprite = sprites.firstFrame(name);
        int right = (int) Math.min(area.x + area.width, clip.x + clip.width);
        int top = (int) Math.min(area.y + area.height, clip.y + clip.height);
        for (int y = (int) area.y; y < top; y += sprite.getRegionHeight()) {
            for (int x = (int) area.x; x < right; x += sprite.getRegionWidth()) {
                int left = Math.max(x, (int) clip.x);
                int width = Math.min(x + sprite.getRegionWidth(), right) - left;
                int height = Math.min(sprite.getRegionHeight(), top - y);
                if (width > 0) {
                    piece.setRegion(sprite, left - x, sprite.getRegionHeight() - height, width, height);
                    batch.draw(piece, left, y);
                }
            }
        }
    }

    /** A small rectangle with a shadow, visible on light and dark backgrounds. The position is in tiles. */
    public void drawDot(double x, double y, int width, int height, Color colour, float opacity) {
        setTint(Colours.NIGHT, opacity * 0.8f);
        fillRectangle(toPixels(x), toPixels(y) - 1, width, 1);
        setTint(colour, opacity);
        fillRectangle(toPixels(x), toPixels(y), width, height);
    }

    /** Normal blending that also keeps the alpha correct, so that the background can be drawn under it later. */
    public static void useAlphaBlending(SpriteBatch batch) {
        batch.setBlendFunctionSeparate(
                GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA, GL20.GL_ONE, GL20.GL_ONE_MINUS_SRC_ALPHA);
    }
}
