package patternkeep.view.scene;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ScreenUtils;
import java.util.List;
import java.util.function.Supplier;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.level.LevelTheme;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.world.World;
import patternkeep.settings.BooleanSetting;
import patternkeep.settings.Settings;
import patternkeep.view.art.Colours;
import patternkeep.view.art.FrameToWindowScaler;
import patternkeep.view.art.SpriteAtlas;
import patternkeep.view.scene.creatures.CreatureAnimator;
import patternkeep.view.scene.creatures.VisibleCreaturesRenderer;
import patternkeep.view.scene.drawing.FollowCamera;
import patternkeep.view.scene.drawing.LightMap;
import patternkeep.view.scene.drawing.OffscreenBuffer;
import patternkeep.view.scene.drawing.OnScreenCheck;
import patternkeep.view.scene.drawing.SpriteDrawer;
import patternkeep.view.scene.effects.LampFlicker;
import patternkeep.view.scene.effects.ParticleAndShakeEffects;
import patternkeep.view.scene.effects.ParticleSystem;
import patternkeep.view.scene.effects.ShotRenderer;
import patternkeep.view.scene.scenery.ItemAndTorchRenderer;
import patternkeep.view.scene.scenery.TileLayerRenderer;

/** Draws the creatures of a lesson's scene with a fixed camera. The scene has no map, so a hall is drawn behind it. */
public final class LessonSceneRenderer implements Disposable {
    /** The height of the floor, in pixels from the bottom of the picture. */
    public static final int FLOOR_PIXELS = 4 * SpriteDrawer.TILE_PIXELS;

    private static final float BRIGHTNESS = 0.62f;

    private final MapLevelRunner actors;
    private final MapLevelRunner hall;
    private final SpriteBatch batch;
    private final Supplier<Settings> settings;
    private final FollowCamera camera;
    private final TileLayerRenderer tiles;
    private final LightMap lights;
    private final ItemAndTorchRenderer itemsAndTorches;
    private final VisibleCreaturesRenderer creatures;
    private final ShotRenderer shots;
    private final ParticleSystem particles;
    private final CreatureAnimator animator = new CreatureAnimator(OnScreenCheck.EVERYTHING);
    private final LampFlicker flicker = new LampFlicker();
    private final Matrix4 projection = new Matrix4();
    private final OffscreenBuffer canvas = new OffscreenBuffer();

    public LessonSceneRenderer(
            MapLevelRunner actors, SpriteBatch batch, SpriteAtlas sprites, Supplier<Settings> settings) {
        this.actors = actors;
        this.batch = batch;
        this.settings = settings;
        Level level = LevelLoader.lessonHall();
        SpriteDrawer drawer = new SpriteDrawer(batch, sprites, OnScreenCheck.EVERYTHING, OnScreenCheck.EVERYTHING);
        hall = new MapLevelRunner(level.plan(), 0);
        camera = new FollowCamera(level.plan().tiles());
        tiles = new TileLayerRenderer(level, batch);
        lights = new LightMap(batch, camera);
        itemsAndTorches = new ItemAndTorchRenderer(level.scenery(), drawer);
        creatures = new VisibleCreaturesRenderer(drawer, animator);
        shots = new ShotRenderer(drawer);
        particles = new ParticleSystem(drawer);
        List.of(animator, flicker, new ParticleAndShakeEffects(particles, camera, drawer, actors, settings))
                .forEach(actors.events()::subscribe);
    }

    public void reset() {
        animator.clear();
        particles.clear();
    }

    /** Torches and particles keep moving even while the scene is paused. */
    public void tick() {
        hall.advance(List.of());
        animator.tick(actors.world());
        particles.tick();
        flicker.tick();
    }

    /** {@code centreX} is the scene's position, in tiles, at the middle of the picture. */
    public TextureRegion draw(int centreX) {
        boolean reducedFlashing = settings.get().isOn(BooleanSetting.REDUCED_FLASHING);
        float lampBrightness = flicker.brightness(reducedFlashing);
        batch.setProjectionMatrix(projection.setToOrtho2D(0, 0, FrameToWindowScaler.WIDTH, FrameToWindowScaler.HEIGHT));
        lights.begin(hall.world().terrain(), LevelTheme.GATE, BRIGHTNESS * (0.6f + 0.4f * lampBrightness));
        itemsAndTorches.addLights(lights, hall.world(), lampBrightness);
        lights.end();

        canvas.begin();
        ScreenUtils.clear(Colours.NIGHT);
        batch.setBlendFunction(GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA);
        batch.begin();
        tiles.draw(camera, hall.world().terrain(), TileLayerRenderer.Depth.BEHIND);
        lights.applyToScene();
        batch.setBlendFunction(GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA);
        itemsAndTorches.drawTorches(hall.world(), flicker.flameSize());
        batch.setProjectionMatrix(projection.translate(
                FrameToWindowScaler.WIDTH / 2f - centreX * SpriteDrawer.TILE_PIXELS, FLOOR_PIXELS, 0));
        World world = actors.world();
        itemsAndTorches.drawExitsAndCheckpoints(world);
        itemsAndTorches.drawPickUps(world);
        creatures.findVisible(world);
        creatures.drawFallen(1, reducedFlashing);
        creatures.drawStanding(world, 1, reducedFlashing);
        shots.draw(world, 1);
        particles.draw();
        batch.end();
        return canvas.end();
    }

    @Override
    public void dispose() {
        List.of(tiles, lights, canvas).forEach(Disposable::dispose);
    }
}
