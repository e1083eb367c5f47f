package patternkeep.view.scene.drawing;

import static patternkeep.view.scene.drawing.SpriteDrawer.TILE_PIXELS;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ScreenUtils;
import patternkeep.level.LevelTheme;
import patternkeep.rules.physics.EndlessFlatFloor;
import patternkeep.rules.physics.Terrain;
import patternkeep.view.art.FrameToWindowScaler;

/** Adds up lights in a small texture, with shadows from the walls, and multiplies the scene by that texture. */
public final class LightMap implements Disposable {
    private static final int GLOW_SIZE = 64;
    private static final int RAYS_PER_TILE = 9;
    /** A light this small is drawn without shadows. In tiles. */
    private static final double MAX_SHADOWLESS_RADIUS = 3;

    private static final float RAY_STEP_TILES = 0.125f;
    /** Light goes this far into a wall, so that only the wall's surface is lit. */
    private static final float WALL_DEPTH_TILES = 0.85f;
    /** The texture holds half the light and is applied twice, so that a torch can brighten a colour. */
    private static final float HEADROOM = 0.5f;

    private static final int FLOATS_PER_CORNER = 5;

    private final OffscreenBuffer buffer =
            new OffscreenBuffer(FrameToWindowScaler.WIDTH / 2, FrameToWindowScaler.HEIGHT / 2);
    private final Texture glow = createGlowTexture();
    private final float[] wedge = new float[4 * FLOATS_PER_CORNER];
    /** Factors for red, green and blue. Unlike those of a {@link Color}, they may be over 1. */
    private final Vector3 tint = new Vector3();

    private final SpriteBatch batch;
    private final FollowCamera camera;
    private Terrain terrain = new EndlessFlatFloor();
    private int lightCount;

    public LightMap(SpriteBatch batch, FollowCamera camera) {
        this.batch = batch;
        this.camera = camera;
    }

    private static Texture createGlowTexture() {
        Pixmap pixmap = new Pixmap(GLOW_SIZE, GLOW_SIZE, Pixmap.Format.RGBA8888);
        pixmap.setBlending(Pixmap.Blending.None);
        float middle = (GLOW_SIZE - 1) / 2f;
        for (int y = 0; y < GLOW_SIZE; y++) {
            for (int x = 0; x < GLOW_SIZE; x++) {
                float near = Math.max(0, 1 - Vector2.dst(x, y, middle, middle) / middle);
                pixmap.drawPixel(x, y, Color.rgba8888(1, 1, 1, (float) Math.pow(near, 1.5)));
            }
        }
        Texture texture = new Texture(pixmap);
        texture.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
        pixmap.dispose();
        return texture;
    }

    /** Fills the texture with the level's ambient colour, at this brightness. */
    public void begin(Terrain walls, LevelTheme theme, float ambient) {
        terrain = walls;
        lightCount = 0;
        buffer.begin();
        Vector3 light = switch (theme) {
            case GATE -> tint.set(0.92f, 0.92f, 1.1f);
            case ARMOURY -> tint.set(1.06f, 0.92f, 0.92f);
            case SHIELD_HALL -> tint.set(0.96f, 0.98f, 1.04f);
            case CRYPT -> tint.set(0.86f, 1.02f, 0.98f);
            case WAR_CAMP -> tint.set(1.1f, 0.9f, 0.92f);
            case CLOCK_TOWER -> tint.set(1.02f, 0.98f, 0.94f);
            case THRONE -> tint.set(1.04f, 0.88f, 1.04f);
        };
        light.scl(ambient * HEADROOM);
        ScreenUtils.clear(light.x, light.y, light.z, 1);
        batch.setBlendFunction(GL20.GL_SRC_ALPHA, GL20.GL_ONE);
        batch.begin();
    }

    /** Draws the light as wedges that stop at walls. The position and the radius are in tiles. */
    public void addLight(double x, double y, double radius, Color colour, float strength) {
        if (!camera.sees(x, y, radius)) {
            return;
        }
        lightCount++;
        float packed = Color.toFloatBits(colour.r, colour.g, colour.b, MathUtils.clamp(strength * HEADROOM, 0, 1));
        if (radius <= MAX_SHADOWLESS_RADIUS) {
            float side = (float) radius * 2 * TILE_PIXELS;
            batch.setPackedColor(packed);
            batch.draw(glow, (float) x * TILE_PIXELS - side / 2, (float) y * TILE_PIXELS - side / 2, side, side);
            batch.setColor(Color.WHITE);
            return;
        }
        int wedges = 4 + (int) (radius * RAYS_PER_TILE / 2);
        setCorner(0, x, y, 0, 0, radius, packed);
        castRay(3, x, y, 0, radius, packed);
        for (int i = 0; i < wedges; i++) {
            System.arraycopy(wedge, 3 * FLOATS_PER_CORNER, wedge, FLOATS_PER_CORNER, FLOATS_PER_CORNER);
            castRay(2, x, y, (i + 0.5f) / wedges, radius, packed);
            castRay(3, x, y, (i + 1f) / wedges % 1, radius, packed);
            batch.draw(glow, wedge, 0, wedge.length);
        }
    }

    private void castRay(int corner, double x, double y, float turn, double radius, float colour) {
        float dx = MathUtils.cos(turn * MathUtils.PI2);
        float dy = MathUtils.sin(turn * MathUtils.PI2);
        double reach = 0;
        while (reach < radius
                && !terrain.atPoint(x + dx * reach, y + dy * reach).isSolid()) {
            reach += RAY_STEP_TILES;
        }
        reach = Math.min(radius, reach + WALL_DEPTH_TILES);
        setCorner(corner, x, y, dx * reach, dy * reach, radius, colour);
    }

    private void setCorner(int corner, double x, double y, double dx, double dy, double radius, float colour) {
        int at = corner * FLOATS_PER_CORNER;
        wedge[at] = (float) (x + dx) * TILE_PIXELS;
        wedge[at + 1] = (float) (y + dy) * TILE_PIXELS;
        wedge[at + 2] = colour;
        wedge[at + 3] = (float) (0.5 + dx / radius / 2);
        wedge[at + 4] = (float) (0.5 + dy / radius / 2);
    }

    /** The number of lights in view that were added since {@link #begin}. */
    public int lightCount() {
        return lightCount;
    }

    public void end() {
        batch.end();
        buffer.end();
    }

    /** Does not change the alpha, so that the sky still shows through the gaps. */
    public void applyToScene() {
        batch.setBlendFunctionSeparate(GL20.GL_DST_COLOR, GL20.GL_SRC_COLOR, GL20.GL_ZERO, GL20.GL_ONE);
        batch.draw(
                buffer.picture(),
                camera.left(),
                camera.bottom(),
                FrameToWindowScaler.WIDTH,
                FrameToWindowScaler.HEIGHT);
    }

    @Override
    public void dispose() {
        buffer.dispose();
        glow.dispose();
    }
}
