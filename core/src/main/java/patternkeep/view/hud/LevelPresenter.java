package patternkeep.view.hud;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.utils.Disposable;
import java.util.List;
import patternkeep.level.Level;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.World;
import patternkeep.view.audio.GameEventSounds;
import patternkeep.view.audio.LevelSoundtrack;
import patternkeep.view.scene.LevelRenderer;
import patternkeep.view.scene.creatures.CreatureAnimationState;
import patternkeep.view.ui.GameServices;

/** Draws a level with its HUD and labels, and plays its sounds. Both play and replays use it. */
public final class LevelPresenter implements Disposable {
    /** The player never moves this far in one frame, so a longer move means a jump in time. */
    private static final double JUMP_TILES = 6;

    private final GameServices services;
    private final MapLevelRunner runner;
    private final LevelRenderer scene;
    private final Hud hud;
    private final EnemyLabelRenderer enemyLabels;
    private final ItemLabelRenderer itemLabels;
    private final FloatingTextRenderer floatingTexts;
    private final LevelSoundtrack soundtrack;

    private boolean rewinding;

    public LevelPresenter(GameServices services, Level level, MapLevelRunner runner) {
        this.services = services;
        this.runner = runner;
        scene = new LevelRenderer(runner, level, services.batch(), services.sprites(), services::settings);
        hud = new Hud(services, runner);
        enemyLabels = new EnemyLabelRenderer(services, scene);
        itemLabels = new ItemLabelRenderer(services, scene);
        floatingTexts = new FloatingTextRenderer(services, scene, runner);
        soundtrack = new LevelSoundtrack(services.speaker(), level.scenery(), runner);
        List.of(enemyLabels, hud, floatingTexts, new GameEventSounds(services.speaker(), runner::player))
                .forEach(runner.events()::subscribe);
    }

    /** Call it after each tick of the world. */
    public void tick() {
        rewinding = false;
        scene.tick();
        if (scene.isFootstep()) {
            services.speaker().play("step");
        }
    }

    /** Call it after each step of a rewind. */
    public void tickBack() {
        CreatureAnimationState was = scene.animationOf(runner.player());
        Body is = runner.player().body();
        if (Math.hypot(was.x(1) - is.x(), was.y(1) - is.y()) > JUMP_TILES) {
            scene.reset();
        }
        rewinding = true;
        enemyLabels.clearCache();
        scene.tickBack();
        hud.rebuild();
    }

    /** Call it after the world has jumped to another moment. */
    public void reset() {
        scene.reset();
        floatingTexts.clear();
        enemyLabels.clearCache();
        // Not rebuilt now: that asks a user's classes for their labels, and the caller is not to blame if they fail.
        hud.markStale();
    }

    /** Call it after the picture of the {@link #scene} has been drawn to the window. */
    public void drawLabels(float blend) {
        SpriteBatch batch = services.batch();
        World world = runner.world();
        Creature player = runner.player();
        batch.begin();
        enemyLabels.draw(world.roster(), player.x(), blend);
        if (rewinding) {
            itemLabels.drawKeys(world, player, blend);
        } else {
            itemLabels.drawName(world, player.body());
        }
        floatingTexts.draw();
        batch.setColor(Color.WHITE);
        batch.end();
    }

    public LevelSoundtrack soundtrack() {
        return soundtrack;
    }

    public LevelRenderer scene() {
        return scene;
    }

    public Hud hud() {
        return hud;
    }

    @Override
    public void dispose() {
        scene.dispose();
    }
}
