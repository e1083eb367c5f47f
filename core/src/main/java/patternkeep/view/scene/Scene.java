package patternkeep.view.scene;

import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import java.util.List;
import java.util.function.Supplier;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.World;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Scenery;
import patternkeep.tools.settings.Settings;
import patternkeep.tools.settings.Toggle;
import patternkeep.view.art.Ink;
import patternkeep.view.art.PixelScreen;
import patternkeep.view.art.Sprites;

/** Draws one level, layer by layer. It observes the world and never changes it. */
public final class Scene implements Disposable {
    private static final float OPEN_AIR_BRIGHTNESS = 0.75f;

    /** Lamps that go out make no room darker than this, so the floor can always be seen. */
    private static final float SNUFFED_BRIGHTNESS = 0.4f;

    private final Quest quest;
    private final Scenery scenery;
    private final Supplier<Settings> settings;
    private final SpriteBatch batch;
    private final TileArt tiles;
    private final Murals murals;
    private final FollowCamera camera;
    private final Backdrop backdrop;
    private final LightMap lights;
    private final Fixtures fixtures;
    private final Cast cast;
    private final MachineArt machines;
    private final GateArt gates;
    private final JamArt jams;
    private final ShotArt shots;
    private final Particles particles;
    private final Spectacle spectacle;
    private final Poses poses;
    private final Sight sight = this::sees;
    private final Flicker flicker = new Flicker();
    private final Matrix4 projection = new Matrix4();
    private final Canvas frame = new Canvas();
    private float ambient;
    private int shownTick;

    /** How far the world went between the last two pictures of it: below 0 in a rewind. */
    private int ticksPassed;

    public Scene(Quest quest, Level level, SpriteBatch batch, Sprites sprites, Supplier<Settings> settings) {
        this.quest = quest;
        this.scenery = level.scenery();
        this.settings = settings;
        this.batch = batch;
        Brush brush = new Brush(batch, sprites);
        tiles = new TileArt(scenery.map(), level.plan().tiles());
        murals = new Murals(tiles, batch);
        camera = new FollowCamera(level.plan().tiles());
        poses = new Poses(camera);
        lights = new LightMap(batch, camera);
        fixtures = new Fixtures(scenery, brush, sight);
        cast = new Cast(brush, poses, camera, sight);
        machines = new MachineArt(brush, sight);
        gates = new GateArt(brush, sight);
        jams = new JamArt(brush, camera);
        shots = new ShotArt(brush, camera);
        particles = new Particles(brush);
        spectacle = new Spectacle(particles, camera, camera, quest, settings);
        List.of(poses, flicker, spectacle).forEach(quest.events()::subscribe);

        cut();
        backdrop = new Backdrop(scenery.setting(), camera.bottom());
    }

    /** Forgets the past, for when the world has jumped to another moment. */
    public void cut() {
        poses.forget();
        particles.clear();
        camera.cutTo(quest.player());
        camera.frame(quest.player().body().x(), 1, 0);
        ambient = shadeAtPlayer();
        flicker.relight();
        tiles.veils().cutTo(quest.player().body());
        shownTick = quest.world().ticks();
        ticksPassed = 0;
    }

    public void tick() {
        poses.tick(quest.world());
        camera.tick(quest.player());
        particles.tick();
        spectacle.tick(scenery, sight, flicker.flame(), footfall());
        follow();
    }

    /** Follows a world that runs backwards. It announces nothing, so there is nothing to make sparks of. */
    public void tickBack() {
        poses.tickBack(quest.world());
        camera.tick(quest.player());
        particles.clear();
        flicker.relight();
        follow();
    }

    private void follow() {
        ticksPassed = quest.world().ticks() - shownTick;
        shownTick = quest.world().ticks();
        tiles.veils().tick(quest.player().body());
        flicker.tick();
        ambient += (shadeAtPlayer() - ambient) * 0.04f;
    }

    private float shadeAtPlayer() {
        float brightness = OPEN_AIR_BRIGHTNESS;
        Body body = quest.player().body();
        for (int i = 0; i < scenery.shades().size(); i++) {
            Scenery.Shade shade = scenery.shades().get(i);
            if (shade.zone().contains(body.x(), body.middleY())) {
                brightness = (float) shade.brightness();
            }
        }
        return brightness;
    }

    /** The world {@code blend} of the way from the last tick to this one. */
    public TextureRegion draw(float blend) {
        return draw(quest.player(), blend);
    }

    /** The world as it stands, with the camera on any creature. */
    public TextureRegion still(Creature subject) {
        cut();
        camera.cutTo(subject);
        return draw(subject, 1);
    }

    private TextureRegion draw(Creature subject, float blend) {
        World world = quest.world();
        camera.frame(poses.of(subject).x(blend), blend, world.ticks());
        murals.prepare(camera, world.terrain());
        batch.setProjectionMatrix(
                projection.setToOrtho2D(camera.left(), camera.bottom(), PixelScreen.WIDTH, PixelScreen.HEIGHT));
        cast.gather(world);
        gatherLight(world, blend);

        frame.begin();
        Brush.blendOver(batch);
        batch.begin();
        murals.draw();
        cast.drawFallen(blend, reducedFlashing());
        tiles.draw(batch, camera, world.terrain(), Depth.VEIL);
        lights.applyToScene();
        backdrop.drawUnder(batch, camera, murals.gaps());
        // What can hurt or help comes after the light, so that no shadow hides it.
        Brush.blendOver(batch);
        double time = world.ticks() - (1.0 - blend) * ticksPassed;
        fixtures.drawTorches(world, flicker.flame());
        jams.draw(world);
        fixtures.drawFurniture(world);
        gates.draw(world, time);
        machines.draw(world, time);
        fixtures.drawPickUps(world);
        cast.drawStanding(world, blend, reducedFlashing());
        shots.draw(world, blend);
        particles.draw();
        tiles.draw(batch, camera, world.terrain(), Depth.FRONT);
        batch.end();
        return frame.end();
    }

    private void gatherLight(World world, float blend) {
        float lamps = flicker.brightness(reducedFlashing());
        float unlit = Math.max(ambient * 0.6f, Math.min(ambient, SNUFFED_BRIGHTNESS));
        Pose player = poses.of(quest.player());
        lights.begin(world.terrain(), scenery.setting(), MathUtils.lerp(unlit, ambient, lamps));
        lights.shine(player.x(blend), player.y(blend) + quest.player().body().height() / 2, 6, Ink.MIST, 0.6f);
        fixtures.shine(lights, world, lamps);
        cast.shine(lights, world);
        machines.shine(lights, world);
        shots.shine(lights, world);
        particles.shine(lights);
        lights.end();
    }

    private boolean reducedFlashing() {
        return settings.get().isOn(Toggle.REDUCED_FLASHING);
    }

    public boolean sees(Creature creature, double marginTiles) {
        return sees(creature.body().x(), creature.body().middleY(), marginTiles)
                && (creature.alive() || !quest.world().locks().isWaiting(creature));
    }

    public boolean sees(Item item) {
        return sees(item.x(), item.y() + 0.5, 0);
    }

    /** Whether anything within the margin of the place is in the picture, and the place is behind no veil. */
    public boolean sees(double x, double y, double marginTiles) {
        return camera.sees(x, y, marginTiles) && !tiles.veils().hides(x, y);
    }

    public Pose poseOf(Creature creature) {
        return poses.of(creature);
    }

    /** Whether a foot of the player came down in this tick. */
    public boolean footfall() {
        Pose pose = poses.of(quest.player());
        return pose.animation().equals("run") && pose.animationTicks() % 16 == 4;
    }

    /** Where a place in the world appears in the window. */
    public Vector2 toWindow(double x, double y, PixelScreen screen) {
        return toWindow(x, y, screen, new Vector2());
    }

    /** The same, written into {@code result}. */
    public Vector2 toWindow(double x, double y, PixelScreen screen, Vector2 result) {
        return result.set(Brush.pixels(x) - camera.left(), Brush.pixels(y) - camera.bottom())
                .scl(screen.scale())
                .add(screen.area().x, screen.area().y);
    }

    @Override
    public void dispose() {
        List.of(tiles, murals, backdrop, lights, frame).forEach(Disposable::dispose);
    }
}
