package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.utils.Disposable;
import patternkeep.view.art.PixelScreen;

/** A picture of the world's size to draw into. */
final class Canvas implements Disposable {
    private final FrameBuffer frame =
            new FrameBuffer(Pixmap.Format.RGBA8888, PixelScreen.WIDTH, PixelScreen.HEIGHT, false);
    private final TextureRegion picture = new TextureRegion(frame.getColorBufferTexture());

    Canvas() {
        picture.flip(false, true);
        picture.getTexture().setFilter(Texture.TextureFilter.Nearest, Texture.TextureFilter.Nearest);
    }

    void begin() {
        frame.begin();
    }

    TextureRegion end() {
        frame.end();
        return picture;
    }

    @Override
    public void dispose() {
        frame.dispose();
    }
}
