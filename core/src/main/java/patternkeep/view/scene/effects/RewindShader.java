package patternkeep.view.scene.effects;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Disposable;
import patternkeep.view.art.FrameToWindowScaler;
import patternkeep.view.scene.drawing.OffscreenBuffer;

/** Draws a picture as it looks in a rewind: it turns blue, its rows sway, and moving things leave a trail. */
public final class RewindShader implements Disposable {
    /** The previous frame shows through the new one, which makes the trail. */
    private static final float NEW_FRAME_OPACITY = 0.6f;

    private static final String FRAGMENT_SHADER = """
            uniform sampler2D u_texture;
            uniform float u_strength;
            uniform float u_sway;
            uniform float u_phase;
            varying vec4 v_color;
            varying vec2 v_pixel;
            void main() {
                float row = floor(v_pixel.y);
                float rim = abs(v_pixel.x / 320.0 - 1.0);
                float shift = floor(sin(row * 0.07 + u_phase) * u_sway * rim * rim + 0.5);
                vec3 seen = texture2D(u_texture, (v_pixel + vec2(shift, 0.0)) / vec2(640.0, 360.0)).rgb;
                float light = smoothstep(0.0, 0.75, dot(seen, vec3(0.4, 0.45, 0.15)));
                vec3 ice = pow(vec3(light), vec3(1.3, 0.72, 0.48)) * vec3(0.85, 1.0, 1.0);
                ice *= 1.0 - 0.1 * mod(row, 2.0) - 0.3 * rim * rim;
                gl_FragColor = vec4(mix(seen, ice, u_strength * 0.8), v_color.a);
            }
            """;

    private final SpriteBatch batch;
    private final ShaderProgram shader = FrameToWindowScaler.compileShader(FRAGMENT_SHADER);
    private final Matrix4 projection =
            new Matrix4().setToOrtho2D(0, 0, FrameToWindowScaler.WIDTH, FrameToWindowScaler.HEIGHT);
    private final OffscreenBuffer frame = new OffscreenBuffer();
    private boolean hasTrail;
    private float phase;

    public RewindShader(SpriteBatch batch) {
        this.batch = batch;
    }

    /** The strength is from 0, which changes nothing, to 1. */
    public TextureRegion apply(TextureRegion picture, float strength, float swayPixels) {
        if (strength == 0) {
            hasTrail = false;
            return picture;
        }
        phase = (phase + Gdx.graphics.getDeltaTime() * 5) % MathUtils.PI2;
        frame.begin();
        batch.setProjectionMatrix(projection);
        batch.setShader(shader);
        batch.begin();
        shader.setUniformf("u_strength", strength);
        shader.setUniformf("u_sway", swayPixels * strength);
        shader.setUniformf("u_phase", phase);
        batch.setColor(1, 1, 1, hasTrail ? MathUtils.lerp(1, NEW_FRAME_OPACITY, strength) : 1);
        batch.draw(picture, 0, 0);
        batch.end();
        batch.setShader(null);
        hasTrail = true;
        return frame.end();
    }

    @Override
    public void dispose() {
        shader.dispose();
        frame.dispose();
    }
}
