package patternkeep.view.scene;

import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import java.util.List;
import java.util.function.Supplier;
import patternkeep.level.Level;
import patternkeep.level.Scenery;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.World;
import patternkeep.settings.BooleanSetting;
import patternkeep.settings.Settings;
import patternkeep.view.art.Colours;
import patternkeep.view.art.FrameToWindowScaler;
import patternkeep.view.art.SpriteAtlas;
import patternkeep.view.scene.creatures.CreatureAnimationState;
import patternkeep.view.scene.creatures.CreatureAnimator;
import patternkeep.view.scene.creatures.VisibleCreaturesRenderer;
import patternkeep.view.scene.drawing.FollowCamera;
import patternkeep.view.scene.drawing.LightMap;
import patternkeep.view.scene.drawing.OffscreenBuffer;
import patternkeep.view.scene.drawing.SpriteDrawer;
import patternkeep.view.scene.effects.LampFlicker;
import patternkeep.view.scene.effects.ParticleAndShakeEffects;
import patternkeep.view.scene.effects.ParticleSystem;
import patternkeep.view.scene.effects.ShotRenderer;
import patternkeep.view.scene.scenery.GateRenderer;
import patternkeep.view.scene.scenery.ItemAndTorchRenderer;
import patternkeep.view.scene.scenery.MachineRenderer;
import patternkeep.view.scene.scenery.ParallaxBackground;
import patternkeep.view.scene.scenery.TileLayerCache;
import patternkeep.view.scene.scenery.TileLayerRenderer;
import patternkeep.view.scene.scenery.WeaponJamZoneRenderer;

/** Draws one level, layer by layer. It observes the world and never changes it. */
public final class LevelRenderer implements Disposable {
    private static final float OPEN_AIR_BRIGHTNESS = 0.75f;

    /** Putting out the lamps makes no room darker than this, so that the floor is always visible. */
    private static final float SNUFFED_BRIGHTNESS = 0.4f;

    private final MapLevelRunner runner;
    private final Scenery scenery;
    private final Supplier<Settings> settings;
    private final SpriteBatch batch;
    private final TileLayerRenderer tiles;
    private final TileLayerCache tileCache;
    private final FollowCamera camera;
    private final ParallaxBackground backdrop;
    private final LightMap lights;
    private final ItemAndTorchRenderer itemsAndTorches;
    private final VisibleCreaturesRenderer creatures;
    private final MachineRenderer machines;
    private final GateRenderer gates;
    private final WeaponJamZoneRenderer jams;
    private final ShotRenderer shots;
    private final ParticleSystem particles;
    private final ParticleAndShakeEffects eventEffects;
    private final CreatureAnimator animator;

    private final LampFlicker flicker = new LampFlicker();
    private final Matrix4 projection = new Matrix4();
    private final OffscreenBuffer frame = new OffscreenBuffer();
    private float ambient;
    private int shownTick;

    /** The ticks between the last two updates. It is negative in a rewind. */
    private int ticksPassed;

    public LevelRenderer(
            MapLevelRunner runner, Level level, SpriteBatch batch, SpriteAtlas sprites, Supplier<Settings> settings) {
        this.runner = runner;
        this.scenery = level.scenery();
        this.settings = settings;
        this.batch = batch;
        tiles = new TileLayerRenderer(level, batch);
        tileCache = new TileLayerCache(tiles, batch);
        camera = new FollowCamera(level.plan().tiles());
        SpriteDrawer drawer = new SpriteDrawer(batch, sprites, camera, this::sees);
        animator = new CreatureAnimator(camera);
        lights = new LightMap(batch, camera);
        itemsAndTorches = new ItemAndTorchRenderer(scenery, drawer);
        creatures = new VisibleCreaturesRenderer(drawer, animator);
        machines = new MachineRenderer(drawer);
        gates = new GateRenderer(drawer);
        jams = new WeaponJamZoneRenderer(drawer, camera);
        shots = new ShotRenderer(drawer);
        particles = new ParticleSystem(drawer);
        eventEffects = new ParticleAndShakeEffects(particles, camera, drawer, runner, settings);
        List.of(animator, flicker, eventEffects).forEach(runner.events()::subscribe);

        reset();
        backdrop = new ParallaxBackground(scenery.theme(), camera.bottom());
    }

    public TextureRegion lastPicture() {
        return frame.picture();
    }

    /** Clears animations and particles. Call it after the world has jumped to another moment. */
    public void reset() {
        animator.clear();
        particles.clear();
        camera.jumpTo(runner.player());
        camera.updatePosition(runner.player().x(), 1, 0);
        ambient = ambientAtPlayer();
        flicker.relight();
        tiles.secretAreas().skipFade(runner.player().body());
        shownTick = runner.world().ticks();
        ticksPassed = 0;
    }

    public void tick() {
        animator.tick(runner.world());
        camera.tick(runner.player());
        particles.tick();
        eventEffects.tick(scenery, flicker.flameSize(), isFootstep());
        updateAfterTick();
    }

    /** Call it after each step of a rewind. A rewind sends no events, so there are no particles. */
    public void tickBack() {
        animator.tickBack(runner.world());
        camera.tick(runner.player());
        particles.clear();
        flicker.relight();
        updateAfterTick();
    }

    private void updateAfterTick() {
        ticksPassed = runner.world().ticks() - shownTick;
        shownTick = runner.world().ticks();
        tiles.secretAreas().tick(runner.player().body());
        flicker.tick();
        ambient += (ambientAtPlayer() - ambient) * 0.04f;
    }

    private float ambientAtPlayer() {
        float brightness = OPEN_AIR_BRIGHTNESS;
        Body body = runner.player().body();
        for (int i = 0; i < scenery.shades().size(); i++) {
            Scenery.Shade shade = scenery.shades().get(i);
            if (shade.zone().contains(body.x(), body.middleY())) {
                brightness = (float) shade.brightness();
            }
        }
        return brightness;
    }

    /** Draws the world. {@code blend} goes from 0, the previous tick, to 1, the latest tick. */
    public TextureRegion draw(float blend) {
        return draw(runner.player(), blend);
    }

    /** Draws the world as it is now, with the camera on any creature. */
    public TextureRegion drawStill(Creature subject) {
        reset();
        camera.jumpTo(subject);
        return draw(subject, 1);
    }

    private TextureRegion draw(Creature subject, float blend) {
        World world = runner.world();
        camera.updatePosition(animator.stateOf(subject).x(blend), blend, world.ticks());
        tileCache.prepare(camera, world.terrain());
        batch.setProjectionMatrix(projection.setToOrtho2D(
                camera.left(), camera.bottom(), FrameToWindowScaler.WIDTH, FrameToWindowScaler.HEIGHT));
        creatures.findVisible(world);
        drawLightMap(world, blend);

        frame.begin();
        SpriteDrawer.useAlphaBlending(batch);
        batch.begin();
        tileCache.draw();
        creatures.drawFallen(blend, reducedFlashing());
        tiles.draw(camera, world.terrain(), TileLayerRenderer.Depth.VEIL);
        lights.applyToScene();
        backdrop.drawUnder(batch, camera, tileCache.gaps());
        // Things that can hurt or help are drawn after the lighting, so that no shadow hides them.
        SpriteDrawer.useAlphaBlending(batch);
        double time = world.ticks() - (1.0 - blend) * ticksPassed;
        itemsAndTorches.drawTorches(world, flicker.flameSize());
        jams.draw(world);
        itemsAndTorches.drawExitsAndCheckpoints(world);
        gates.draw(world, time);
        machines.draw(world, time);
        itemsAndTorches.drawPickUps(world);
        creatures.drawStanding(world, blend, reducedFlashing());
        shots.draw(world, blend);
        particles.draw();
        tiles.draw(camera, world.terrain(), TileLayerRenderer.Depth.FRONT);
        batch.end();
        return frame.end();
    }

    private void drawLightMap(World world, float blend) {
        float lampBrightness = flicker.brightness(reducedFlashing());
        float unlit = Math.max(ambient * 0.6f, Math.min(ambient, SNUFFED_BRIGHTNESS));
        CreatureAnimationState player = animator.stateOf(runner.player());
        lights.begin(world.terrain(), scenery.theme(), MathUtils.lerp(unlit, ambient, lampBrightness));
        lights.addLight(
                player.x(blend), player.y(blend) + runner.player().body().height() / 2, 6, Colours.MIST, 0.6f);
        itemsAndTorches.addLights(lights, world, lampBrightness);
        creatures.addLights(lights, world);
        machines.addLights(lights, world);
        shots.addLights(lights, world);
        particles.addLights(lights);
        lights.end();
    }

    private boolean reducedFlashing() {
        return settings.get().isOn(BooleanSetting.REDUCED_FLASHING);
    }

    public boolean sees(Creature creature, double marginTiles) {
        return sees(creature.x(), creature.body().middleY(), marginTiles)
                && (creature.alive() || !runner.world().locks().isWaiting(creature));
    }

    public boolean sees(Item item) {
        return sees(item.x(), item.y() + 0.5, 0);
    }

    /** Whether the position, with its margin, is in the picture and not in a hidden secret area. */
    public boolean sees(double x, double y, double marginTiles) {
        return camera.sees(x, y, marginTiles) && !tiles.secretAreas().hides(x, y);
    }

    public CreatureAnimationState animationOf(Creature creature) {
        return animator.stateOf(creature);
    }

    /** Whether the running player's foot touched the ground in this tick. */
    public boolean isFootstep() {
        CreatureAnimationState state = animator.stateOf(runner.player());
        return state.animation().equals("run") && state.animationTicks() % 16 == 4;
    }

    /** Converts a position in the world to window pixels. */
    public Vector2 toWindow(double x, double y, FrameToWindowScaler screen) {
        return toWindow(x, y, screen, new Vector2());
    }

    /** The same, written into {@code result}. */
    public Vector2 toWindow(double x, double y, FrameToWindowScaler screen, Vector2 result) {
        return result.set(SpriteDrawer.toPixels(x) - camera.left(), SpriteDrawer.toPixels(y) - camera.bottom())
                .scl(screen.scale())
                .add(screen.area().x, screen.area().y);
    }

    @Override
    public void dispose() {
        List.of(tiles, tileCache, backdrop, lights, frame).forEach(Disposable::dispose);
    }
}
