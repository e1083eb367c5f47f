package patternkeep.view.scene.scenery;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import patternkeep.level.LevelTheme;
import patternkeep.view.art.FrameToWindowScaler;
import patternkeep.view.art.SpriteAtlas;
import patternkeep.view.scene.drawing.FollowCamera;

/** The sky and three background layers. A layer that is farther away scrolls more slowly. */
public final class ParallaxBackground implements Disposable {
    private final Array<ParallaxLayer> nearestFirst;
    private final int horizon;

    /** The top {@code clearRows} are transparent, and the bottom {@code solidRows} are opaque. */
    private record ParallaxLayer(Texture picture, int clearRows, int solidRows, float scrollFactor) {
        static ParallaxLayer load(LevelTheme theme, String name, float scrollFactor) {
            Pixmap pixels = new Pixmap(SpriteAtlas.artFile("backdrop-" + theme.id() + "-" + name + ".png"));
            int clearRows = countRowsWithAlpha(pixels, 0, true);
            int solidRows = countRowsWithAlpha(pixels, 0xFF, false);
            ParallaxLayer layer = new ParallaxLayer(new Texture(pixels), clearRows, solidRows, scrollFactor);
            pixels.dispose();
            return layer;
        }

        private static int countRowsWithAlpha(Pixmap pixels, int alpha, boolean fromTheTop) {
            int all = pixels.getWidth() * pixels.getHeight();
            for (int count = 0; count < all; count++) {
                int at = fromTheTop ? count : all - 1 - count;
                if ((pixels.getPixel(at % pixels.getWidth(), at / pixels.getWidth()) & 0xFF) != alpha) {
                    return count / pixels.getWidth();
                }
            }
            return pixels.getHeight();
        }
    }

    /** The layers are not shifted vertically when the camera's bottom edge is at {@code horizon}. */
    public ParallaxBackground(LevelTheme theme, int horizon) {
        this.horizon = horizon;
        nearestFirst = Array.with(
                ParallaxLayer.load(theme, "near", 0.4f),
                ParallaxLayer.load(theme, "mid", 0.2f),
                ParallaxLayer.load(theme, "far", 0.07f),
                ParallaxLayer.load(theme, "sky", 0));
    }

    /**
     * Draws under what is already drawn, so that lighting does not change it. It draws only the pixels that can be
     * seen, because each pixel is costly in a software renderer.
     */
    public void drawUnder(SpriteBatch batch, FollowCamera camera, Rectangle gaps) {
        batch.setBlendFunction(GL20.GL_ONE_MINUS_DST_ALPHA, GL20.GL_ONE);
        int left = Math.max(0, (int) gaps.x - camera.left());
        int right = Math.min(FrameToWindowScaler.WIDTH, (int) (gaps.x + gaps.width) - camera.left());
        int bottom = Math.max(0, (int) gaps.y - camera.bottom());
        int ceiling = Math.min(FrameToWindowScaler.HEIGHT, (int) (gaps.y + gaps.height) - camera.bottom());
        for (ParallaxLayer layer : nearestFirst) {
            int shiftX = Math.round(camera.left() * layer.scrollFactor());
            int shiftY = Math.round((camera.bottom() - horizon) * layer.scrollFactor() / 2);
            int top = layer.clearRows() == 0
                    ? ceiling
                    : Math.min(ceiling, FrameToWindowScaler.HEIGHT - layer.clearRows() - shiftY);
            // Drawn in two parts, because a repeating texture is much slower in a software renderer.
            for (int x = left; x < right && bottom < top; ) {
                int column = Math.floorMod(x + shiftX, FrameToWindowScaler.WIDTH);
                int width = Math.min(right - x, FrameToWindowScaler.WIDTH - column);
                int row = FrameToWindowScaler.HEIGHT - top - shiftY;
                batch.draw(
                        layer.picture(), camera.left() + x, camera.bottom() + bottom, column, row, width, top - bottom);
                x += width;
            }
            bottom = layer.solidRows() == 0 ? bottom : Math.max(bottom, layer.solidRows() - shiftY);
        }
    }

    @Override
    public void dispose() {
        nearestFirst.forEach(layer -> layer.picture().dispose());
    }
}
