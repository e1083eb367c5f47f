package patternkeep.view.art;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Disposable;
import org.jspecify.annotations.Nullable;

/** Scales a 640×360 picture up to the window. Drawing the world at this size keeps a software renderer fast. */
public final class FrameToWindowScaler implements Disposable {
    public static final int WIDTH = 640;
    public static final int HEIGHT = 360;

    private static final String VERTEX_SHADER = """
            attribute vec4 a_position;
            attribute vec4 a_color;
            attribute vec2 a_texCoord0;
            uniform mat4 u_projTrans;
            varying vec4 v_color;
            varying vec2 v_pixel;
            void main() {
                v_color = a_color;
                v_pixel = a_texCoord0 * vec2(640.0, 360.0);
                gl_Position = u_projTrans * a_position;
            }
            """;
    /** Blends only at the seam between two picture pixels, so that they stay square and even at any scale. */
    private static final String FRAGMENT_SHADER = """
            uniform sampler2D u_texture;
            uniform float u_scale;
            varying vec4 v_color;
            varying vec2 v_pixel;
            void main() {
                vec2 seam = floor(v_pixel + 0.5);
                vec2 pixel = seam + clamp((v_pixel - seam) * u_scale, -0.5, 0.5);
                gl_FragColor = v_color * texture2D(u_texture, pixel / vec2(640.0, 360.0));
            }
            """;

    private static final String COPY_VERTEX_SHADER = """
            attribute vec4 a_position;
            attribute vec2 a_texCoord0;
            uniform mat4 u_projTrans;
            varying vec2 v_place;
            void main() {
                v_place = a_texCoord0;
                gl_Position = u_projTrans * a_position;
            }
            """;
    private static final String COPY_FRAGMENT_SHADER = """
            uniform sampler2D u_texture;
            varying vec2 v_place;
            void main() {
                gl_FragColor = texture2D(u_texture, v_place);
            }
            """;

    private final SpriteBatch batch;
    private final ShaderProgram copyShader = compileCopyShader();
    private final Rectangle area = new Rectangle(0, 0, WIDTH, HEIGHT);
    private final Matrix4 window = new Matrix4();
    private @Nullable ShaderProgram seamShader;
    private boolean fillsWindow;

    public FrameToWindowScaler(SpriteBatch batch) {
        this.batch = batch;
    }

    public void fitToWindow(int width, int height) {
        float scale = Math.min((float) width / WIDTH, (float) height / HEIGHT);
        area.setSize(Math.round(WIDTH * scale), Math.round(HEIGHT * scale));
        area.setPosition(Math.round((width - area.width) / 2), Math.round((height - area.height) / 2));
        window.setToOrtho2D(0, 0, width, height);
        fillsWindow = area.width == width && area.height == height;
    }

    public boolean fillsWindow() {
        return fillsWindow;
    }

    /** Where the picture lies, in window pixels from the bottom left. */
    public Rectangle area() {
        return area;
    }

    /** Window pixels for each pixel of the picture. */
    public float scale() {
        return area.width / WIDTH;
    }

    public void draw(TextureRegion picture, float brightness) {
        boolean wholeScale = area.width % WIDTH == 0;
        Texture.TextureFilter filter = wholeScale ? Texture.TextureFilter.Nearest : Texture.TextureFilter.Linear;
        picture.getTexture().setFilter(filter, filter);
        batch.setProjectionMatrix(window);
        ShaderProgram plainShader = brightness == 1 ? copyShader : null;
        batch.setShader(wholeScale ? plainShader : seamShader());
        batch.disableBlending();
        batch.begin();
        if (!wholeScale) {
            batch.getShader().setUniformf("u_scale", scale());
        }
        batch.setColor(brightness, brightness, brightness, 1);
        batch.draw(picture, area.x, area.y, area.width, area.height);
        batch.end();
        batch.setColor(Color.WHITE);
        batch.enableBlending();
        batch.setShader(null);
    }

    /** The fragment shader receives its position in the picture as {@code v_pixel}. */
    public static ShaderProgram compileShader(String fragmentShader) {
        return new ShaderProgram(VERTEX_SHADER, fragmentShader);
    }

    /** A shader that copies a texture with no tint. A software renderer runs it faster than the default shader. */
    public static ShaderProgram compileCopyShader() {
        return new ShaderProgram(COPY_VERTEX_SHADER, COPY_FRAGMENT_SHADER);
    }

    private ShaderProgram seamShader() {
        if (seamShader == null) {
            seamShader = compileShader(FRAGMENT_SHADER);
        }
        return seamShader;
    }

    @Override
    public void dispose() {
        copyShader.dispose();
        if (seamShader != null) {
            seamShader.dispose();
        }
    }
}
