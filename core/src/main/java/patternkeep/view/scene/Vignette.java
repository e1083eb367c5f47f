package patternkeep.view.scene;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ScreenUtils;
import java.util.List;
import java.util.function.Supplier;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.world.World;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Levels;
import patternkeep.tools.levels.Setting;
import patternkeep.tools.settings.Settings;
import patternkeep.tools.settings.Toggle;
import patternkeep.view.art.Ink;
import patternkeep.view.art.PixelScreen;
import patternkeep.view.art.Sprites;

/** Draws an arena's creatures in a hall, from a camera that stands still. An arena has no scenery of its own. */
public final class Vignette implements Disposable {
    /** Where the arena's floor lies in the picture, in pixels from its bottom. */
    public static final int FLOOR = 4 * Brush.TILE;

    public static final int PIXELS_A_TILE = Brush.TILE;

    private static final float BRIGHTNESS = 0.62f;

    private final Quest actors;
    private final Quest hall;
    private final SpriteBatch batch;
    private final Supplier<Settings> settings;
    private final FollowCamera camera;
    private final TileArt tiles;
    private final LightMap lights;
    private final Fixtures fixtures;
    private final Cast cast;
    private final ShotArt shots;
    private final Particles particles;
    private final Poses poses = new Poses(Sight.EVERYTHING);
    private final Flicker flicker = new Flicker();
    private final Matrix4 projection = new Matrix4();
    private final Canvas canvas = new Canvas();

    public Vignette(Quest actors, SpriteBatch batch, Sprites sprites, Supplier<Settings> settings) {
        this.actors = actors;
        this.batch = batch;
        this.settings = settings;
        Level level = Levels.hall();
        Brush brush = new Brush(batch, sprites);
        hall = new Quest(level.plan(), 0);
        camera = new FollowCamera(level.plan().tiles());
        tiles = new TileArt(level.scenery().map(), level.plan().tiles());
        lights = new LightMap(batch, camera);
        fixtures = new Fixtures(level.scenery(), brush, Sight.EVERYTHING);
        cast = new Cast(brush, poses, Sight.EVERYTHING, Sight.EVERYTHING);
        shots = new ShotArt(brush, Sight.EVERYTHING);
        particles = new Particles(brush);
        List.of(poses, flicker, new Spectacle(particles, camera, Sight.EVERYTHING, actors, settings))
                .forEach(actors.events()::subscribe);
    }

    public void cut() {
        poses.forget();
        particles.clear();
    }

    /** Flames burn and sparks fall even while the arena's time stands still. */
    public void tick() {
        hall.advance(List.of());
        poses.tick(actors.world());
        particles.tick();
        flicker.tick();
    }

    /** With this x of the arena in the middle of the picture. */
    public TextureRegion draw(int middle) {
        boolean calm = settings.get().isOn(Toggle.REDUCED_FLASHING);
        float lamps = flicker.brightness(calm);
        batch.setProjectionMatrix(projection.setToOrtho2D(0, 0, PixelScreen.WIDTH, PixelScreen.HEIGHT));
        lights.begin(hall.world().terrain(), Setting.GATE, BRIGHTNESS * (0.6f + 0.4f * lamps));
        fixtures.shine(lights, hall.world(), lamps);
        lights.end();

        canvas.begin();
        ScreenUtils.clear(Ink.NIGHT);
        batch.setBlendFunction(GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA);
        batch.begin();
        tiles.draw(batch, camera, hall.world().terrain(), Depth.BEHIND);
        lights.applyToScene();
        batch.setBlendFunction(GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA);
        fixtures.drawTorches(hall.world(), flicker.flame());
        batch.setProjectionMatrix(projection.translate(PixelScreen.WIDTH / 2f - middle * Brush.TILE, FLOOR, 0));
        drawActors(actors.world(), calm);
        batch.end();
        return canvas.end();
    }

    private void drawActors(World world, boolean calm) {
        fixtures.drawFurniture(world);
        fixtures.drawPickUps(world);
        cast.gather(world);
        cast.drawFallen(1, calm);
        cast.drawStanding(world, 1, calm);
        shots.draw(world, 1);
        particles.draw();
    }

    @Override
    public void dispose() {
        List.of(tiles, lights, canvas).forEach(Disposable::dispose);
    }
}
