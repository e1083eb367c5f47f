package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ScreenUtils;
import patternkeep.rules.physics.FlatFloor;
import patternkeep.rules.physics.Terrain;
import patternkeep.tools.levels.Setting;
import patternkeep.view.art.Memo;
import patternkeep.view.art.PixelScreen;

/** Adds lights up in a small picture, each cut to the shadows of the walls, and multiplies the scene by it. */
final class LightMap implements Disposable {
    private static final int GLOW_SIZE = 64;
    private static final int RAYS_PER_TILE = 9;
    /** A light this small throws no shadow that anyone would miss. */
    private static final double SMALL_TILES = 3;

    private static final float RAY_STEP_TILES = 0.125f;
    /** Light soaks this far into a wall, so that the wall's face is lit and nothing behind it. */
    private static final float SOAK_TILES = 0.85f;
    /** The map holds half the light and is applied twice, so that a torch can outshine the painted colour. */
    private static final float HEADROOM = 0.5f;

    private static final int FLOATS_PER_CORNER = 5;
    private static final Memo<Setting, Tint> SHADOWS = new Memo<>(LightMap::shadowOf);

    private final Canvas buffer = new Canvas(PixelScreen.WIDTH / 2, PixelScreen.HEIGHT / 2);
    private final Texture glow = paintGlow();
    private final float[] wedge = new float[4 * FLOATS_PER_CORNER];
    private final SpriteBatch batch;
    private final FollowCamera camera;
    private Terrain terrain = new FlatFloor();
    private int count;

    /** Factors for the three channels. Unlike a Color's, they may pass 1. */
    private record Tint(float red, float green, float blue) {}

    LightMap(SpriteBatch batch, FollowCamera camera) {
        this.batch = batch;
        this.camera = camera;
    }

    private static Texture paintGlow() {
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

    /** Starts from the setting's shadow, at this brightness. */
    void begin(Terrain walls, Setting setting, float ambient) {
        terrain = walls;
        count = 0;
        buffer.begin();
        float level = ambient * HEADROOM;
        Tint shadow = SHADOWS.of(setting);
        ScreenUtils.clear(level * shadow.red(), level * shadow.green(), level * shadow.blue(), 1);
        batch.setBlendFunction(GL20.GL_SRC_ALPHA, GL20.GL_ONE);
        batch.begin();
    }

    private static Tint shadowOf(Setting setting) {
        return switch (setting) {
            case GATE -> new Tint(0.92f, 0.92f, 1.1f);
            case ARMOURY -> new Tint(1.06f, 0.92f, 0.92f);
            case SHIELD_HALL -> new Tint(0.96f, 0.98f, 1.04f);
            case CRYPT -> new Tint(0.86f, 1.02f, 0.98f);
            case WAR_CAMP -> new Tint(1.1f, 0.9f, 0.92f);
            case CLOCK_TOWER -> new Tint(1.02f, 0.98f, 0.94f);
            case THRONE -> new Tint(1.04f, 0.88f, 1.04f);
        };
    }

    /** A fan of wedges, each as long as its rays get. Place and radius are in tiles. */
    void shine(double x, double y, double radius, Color colour, float strength) {
        if (!camera.sees(x, y, radius)) {
            return;
        }
        count++;
        float packed = Color.toFloatBits(colour.r, colour.g, colour.b, MathUtils.clamp(strength * HEADROOM, 0, 1));
        if (radius <= SMALL_TILES) {
            float side = (float) radius * 2 * Brush.TILE;
            batch.setPackedColor(packed);
            batch.draw(glow, (float) x * Brush.TILE - side / 2, (float) y * Brush.TILE - side / 2, side, side);
            batch.setColor(Color.WHITE);
            return;
        }
        int wedges = 4 + (int) (radius * RAYS_PER_TILE / 2);
        corner(0, x, y, 0, 0, radius, packed);
        cast(3, x, y, 0, radius, packed);
        for (int i = 0; i < wedges; i++) {
            System.arraycopy(wedge, 3 * FLOATS_PER_CORNER, wedge, FLOATS_PER_CORNER, FLOATS_PER_CORNER);
            cast(2, x, y, (i + 0.5f) / wedges, radius, packed);
            cast(3, x, y, (i + 1f) / wedges % 1, radius, packed);
            batch.draw(glow, wedge, 0, wedge.length);
        }
    }

    private void cast(int corner, double x, double y, float turn, double radius, float colour) {
        float dx = MathUtils.cos(turn * MathUtils.PI2);
        float dy = MathUtils.sin(turn * MathUtils.PI2);
        double reach = 0;
        while (reach < radius && !terrain.under(x + dx * reach, y + dy * reach).blocks()) {
            reach += RAY_STEP_TILES;
        }
        reach = Math.min(radius, reach + SOAK_TILES);
        corner(corner, x, y, dx * reach, dy * reach, radius, colour);
    }

    private void corner(int corner, double x, double y, double dx, double dy, double radius, float colour) {
        int at = corner * FLOATS_PER_CORNER;
        wedge[at] = (float) (x + dx) * Brush.TILE;
        wedge[at + 1] = (float) (y + dy) * Brush.TILE;
        wedge[at + 2] = colour;
        wedge[at + 3] = (float) (0.5 + dx / radius / 2);
        wedge[at + 4] = (float) (0.5 + dy / radius / 2);
    }

    /** How many lights have reached the picture since {@link #begin}. */
    int count() {
        return count;
    }

    void end() {
        batch.end();
        buffer.end();
    }

    /** Leaves the alpha alone, so that the sky still shows through the gaps. */
    void applyToScene() {
        batch.setBlendFunctionSeparate(GL20.GL_DST_COLOR, GL20.GL_SRC_COLOR, GL20.GL_ZERO, GL20.GL_ONE);
        batch.draw(buffer.picture(), camera.left(), camera.bottom(), PixelScreen.WIDTH, PixelScreen.HEIGHT);
    }

    @Override
    public void dispose() {
        buffer.dispose();
        glow.dispose();
    }
}
