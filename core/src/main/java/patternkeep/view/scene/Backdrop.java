package patternkeep.view.scene;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.utils.Disposable;
import java.util.List;
import patternkeep.view.art.PixelScreen;
import patternkeep.view.art.Sprites;

/** The sky, and three layers that drift slower the farther away they are. */
final class Backdrop implements Disposable {
    private final List<Plane> nearestFirst =
            List.of(new Plane("near", 0.4f), new Plane("mid", 0.2f), new Plane("far", 0.07f), new Plane("sky", 0));
    private final int horizon;

    private record Plane(Texture picture, float drift) {
        Plane(String name, float drift) {
            this(new Texture(Sprites.file("backdrop-" + name + ".png")), drift);
            picture.setWrap(Texture.TextureWrap.Repeat, Texture.TextureWrap.ClampToEdge);
        }
    }

    /** With the camera's bottom edge at {@code horizon}, the layers stand as they were painted. */
    Backdrop(int horizon) {
        this.horizon = horizon;
    }

    /** Goes under what is already drawn, so that the lights have not touched it. */
    void drawUnder(SpriteBatch batch, FollowCamera camera) {
        batch.setBlendFunction(GL20.GL_ONE_MINUS_DST_ALPHA, GL20.GL_ONE);
        for (Plane plane : nearestFirst) {
            int across = Math.round(camera.left() * plane.drift());
            int up = Math.round((camera.bottom() - horizon) * plane.drift() / 2);
            batch.draw(
                    plane.picture(),
                    camera.left(),
                    camera.bottom(),
                    across,
                    -up,
                    PixelScreen.WIDTH,
                    PixelScreen.HEIGHT);
        }
    }

    @Override
    public void dispose() {
        nearestFirst.forEach(plane -> plane.picture().dispose());
    }
}
