package patternkeep.view.scene;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Disposable;
import java.util.List;
import patternkeep.tools.levels.Setting;
import patternkeep.view.art.PixelScreen;
import patternkeep.view.art.Sprites;

/** The sky, and three layers that drift slower the farther away they are. */
final class Backdrop implements Disposable {
    private final List<Plane> nearestFirst;
    private final int horizon;

    /** {@code clearRows} at its top hold nothing, and a software renderer would pay for each pixel of them. */
    private record Plane(Texture picture, int clearRows, float drift) {
        static Plane of(Setting setting, String name, float drift) {
            Pixmap pixels = new Pixmap(Sprites.file("backdrop-" + setting.id() + "-" + name + ".png"));
            int clear = 0;
            while (clear < pixels.getWidth() * pixels.getHeight()
                    && (pixels.getPixel(clear % pixels.getWidth(), clear / pixels.getWidth()) & 0xFF) == 0) {
                clear++;
            }
            Plane plane = new Plane(new Texture(pixels), clear / pixels.getWidth(), drift);
            pixels.dispose();
            return plane;
        }
    }

    /** With the camera's bottom edge at {@code horizon}, the layers stand as they were painted. */
    Backdrop(Setting setting, int horizon) {
        this.horizon = horizon;
        nearestFirst = List.of(
                Plane.of(setting, "near", 0.4f),
                Plane.of(setting, "mid", 0.2f),
                Plane.of(setting, "far", 0.07f),
                Plane.of(setting, "sky", 0));
    }

    /** Goes under what is already drawn, so that the lights have not touched it. */
    void drawUnder(SpriteBatch batch, FollowCamera camera) {
        batch.setBlendFunction(GL20.GL_ONE_MINUS_DST_ALPHA, GL20.GL_ONE);
        for (Plane plane : nearestFirst) {
            int across = Math.floorMod(Math.round(camera.left() * plane.drift()), PixelScreen.WIDTH);
            int up = Math.round((camera.bottom() - horizon) * plane.drift() / 2);
            int skipped = plane.clearRows() == 0 ? 0 : MathUtils.clamp(plane.clearRows() + up, 0, PixelScreen.HEIGHT);
            // Twice, side by side: a texture that repeats is far slower there.
            for (int left = camera.left() - across;
                    left < camera.left() + PixelScreen.WIDTH;
                    left += PixelScreen.WIDTH) {
                batch.draw(
                        plane.picture(),
                        left,
                        camera.bottom(),
                        0,
                        skipped - up,
                        PixelScreen.WIDTH,
                        PixelScreen.HEIGHT - skipped);
            }
        }
    }

    @Override
    public void dispose() {
        nearestFirst.forEach(plane -> plane.picture().dispose());
    }
}
