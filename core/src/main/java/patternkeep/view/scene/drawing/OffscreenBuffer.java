package patternkeep.view.scene.drawing;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.utils.Disposable;
import patternkeep.view.art.FrameToWindowScaler;

/** A texture to draw into. Its default size is that of the world's picture. */
public final class OffscreenBuffer implements Disposable {
    /** The channel order of a window. Mesa's software renderer copies twice as fast in this order. */
    private static final int GL_BGRA = 0x80E1;

    private final FrameBuffer frame;
    private final TextureRegion picture;

    public OffscreenBuffer() {
        this(FrameToWindowScaler.WIDTH, FrameToWindowScaler.HEIGHT);
    }

    public OffscreenBuffer(int width, int height) {
        frame = new FrameBuffer(Pixmap.Format.RGBA8888, width, height, false);
        picture = new TextureRegion(frame.getColorBufferTexture());
        picture.flip(false, true);
        picture.getTexture().setFilter(Texture.TextureFilter.Nearest, Texture.TextureFilter.Nearest);
        picture.getTexture().bind();
        Gdx.gl.glTexImage2D(
                GL20.GL_TEXTURE_2D, 0, GL20.GL_RGBA, width, height, 0, GL_BGRA, GL20.GL_UNSIGNED_BYTE, null);
    }

    public void begin() {
        frame.begin();
    }

    public TextureRegion end() {
        frame.end();
        return picture;
    }

    public TextureRegion picture() {
        return picture;
    }

    @Override
    public void dispose() {
        frame.dispose();
    }
}
