package patternkeep.view.hud;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.utils.Disposable;
import java.util.List;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Body;
import patternkeep.tools.levels.Level;
import patternkeep.view.audio.SoundEffects;
import patternkeep.view.audio.Soundtrack;
import patternkeep.view.scene.Pose;
import patternkeep.view.scene.Scene;
import patternkeep.view.ui.Shell;

/** All that is seen and heard of a quest, whether it is being played or watched. */
public final class WorldView implements Disposable {
    /** No creature moves this far between two pictures, so the world must have jumped. */
    private static final double JUMP_TILES = 6;

    private final Shell shell;
    private final Quest quest;
    private final Scene scene;
    private final Hud hud;
    private final Tags tags;
    private final ItemTags itemTags;
    private final Floaters floaters;
    private final Soundtrack soundtrack;

    private boolean backwards;

    public WorldView(Shell shell, Level level, Quest quest) {
        this.shell = shell;
        this.quest = quest;
        scene = new Scene(quest, level, shell.batch(), shell.sprites(), shell::settings);
        hud = new Hud(shell, quest);
        tags = new Tags(shell, scene, quest.events());
        itemTags = new ItemTags(shell, scene);
        floaters = new Floaters(shell, scene, quest);
        soundtrack = new Soundtrack(shell.speaker(), level.scenery(), quest);
        List.of(hud, floaters, new SoundEffects(shell.speaker(), quest::player)).forEach(quest.events()::subscribe);
    }

    /** Follows the world one tick on. */
    public void tick() {
        backwards = false;
        scene.tick();
        if (scene.footfall()) {
            shell.speaker().play("step");
        }
    }

    /** Follows the world a little way into its past. */
    public void tickBack() {
        Pose was = scene.poseOf(quest.player());
        Body is = quest.player().body();
        if (Math.hypot(was.x(1) - is.x(), was.y(1) - is.y()) > JUMP_TILES) {
            scene.cut();
        }
        backwards = true;
        tags.forget();
        scene.tickBack();
        hud.rebuilt();
    }

    /** For when the world has jumped to another moment. */
    public void cut() {
        scene.cut();
        floaters.clear();
        tags.forget();
        hud.rebuilt();
    }

    /** Writes on the picture of the {@link #scene}, once that is in the window. */
    public void drawLabels(float blend) {
        SpriteBatch batch = shell.batch();
        batch.begin();
        tags.draw(batch, quest.world().roster(), quest.player().body().x(), blend);
        if (backwards) {
            itemTags.drawKeys(batch, quest.world(), quest.player(), blend);
        } else {
            itemTags.drawName(batch, quest.world(), quest.player().body());
        }
        floaters.draw(batch);
        batch.setColor(Color.WHITE);
        batch.end();
    }

    public Soundtrack soundtrack() {
        return soundtrack;
    }

    public Scene scene() {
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
