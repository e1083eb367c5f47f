package patternkeep.view.scene;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import patternkeep.tools.levels.Setting;
import patternkeep.view.art.PixelScreen;
import patternkeep.view.art.Sprites;

/** The sky, and three layers that drift slower the farther away they are. */
final class Backdrop implements Disposable {
    private final Array<Plane> nearestFirst;
    private final int horizon;

    /** {@code clearRows} at its top hold nothing, and {@code solidRows} at its bottom hide all behind them. */
    private record Plane(Texture picture, int clearRows, int solidRows, float drift) {
        static Plane of(Setting setting, String name, float drift) {
            Pixmap pixels = new Pixmap(Sprites.file("backdrop-" + setting.id() + "-" + name + ".png"));
            Plane plane = new Plane(new Texture(pixels), rowsOf(pixels, 0, true), rowsOf(pixels, 0xFF, false), drift);
            pixels.dispose();
            return plane;
        }

        private static int rowsOf(Pixmap pixels, int alpha, boolean fromTheTop) {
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

    /** With the camera's bottom edge at {@code horizon}, the layers stand as they were painted. */
    Backdrop(Setting setting, int horizon) {
        this.horizon = horizon;
        nearestFirst = Array.with(
                Plane.of(setting, "near", 0.4f),
                Plane.of(setting, "mid", 0.2f),
                Plane.of(setting, "far", 0.07f),
                Plane.of(setting, "sky", 0));
    }

    /** Goes under what is already drawn, so that the lights have not touched it. A software renderer pays for each pixel, so it draws only those that can show. */
    void drawUnder(SpriteBatch batch, FollowCamera camera, Rectangle gaps) {
        batch.setBlendFunction(GL20.GL_ONE_MINUS_DST_ALPHA, GL20.GL_ONE);
        int left = Math.max(0, (int) gaps.x - camera.left());
        int right = Math.min(PixelScreen.WIDTH, (int) (gaps.x + gaps.width) - camera.left());
        int bottom = Math.max(0, (int) gaps.y - camera.bottom());
        int ceiling = Math.min(PixelScreen.HEIGHT, (int) (gaps.y + gaps.height) - camera.bottom());
        for (Plane plane : nearestFirst) {
            int across = Math.round(camera.left() * plane.drift());
            int up = Math.round((camera.bottom() - horizon) * plane.drift() / 2);
            int top = plane.clearRows() == 0 ? ceiling : Math.min(ceiling, PixelScreen.HEIGHT - plane.clearRows() - up);
            // In two parts, side by side: a texture that repeats is far slower there.
            for (int x = left; x < right && bottom < top; ) {
                int column = Math.floorMod(x + across, PixelScreen.WIDTH);
                int width = Math.min(right - x, PixelScreen.WIDTH - column);
                batch.draw(
                        plane.picture(),
                        camera.left() + x,
                        camera.bottom() + bottom,
                        column,
                        PixelScreen.HEIGHT - top - up,
                        width,
                        top - bottom);
                x += width;
            }
            bottom = plane.solidRows() == 0 ? bottom : Math.max(bottom, plane.solidRows() - up);
        }
    }

    @Override
    public void dispose() {
        nearestFirst.forEach(plane -> plane.picture().dispose());
    }
}
