package patternkeep.view.lens.panes;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import org.jspecify.annotations.Nullable;
import patternkeep.level.Level;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.World;
import patternkeep.usercode.runtime.UserCodeException;
import patternkeep.view.art.FrameToWindowScaler;
import patternkeep.view.art.InterruptedDrawing;
import patternkeep.view.scene.LevelRenderer;
import patternkeep.view.ui.GameServices;

/** Renders any snapshot of a level to a texture. It has its own world and scene, so the played ones do not change. */
public final class LensSnapshotTextureRenderer implements Disposable {
    private final MapLevelRunner runner;
    private final LevelRenderer scene;
    private final Batch batch;
    /** Never resized, so its pixels are the picture's pixels. */
    private final FrameToWindowScaler unscaled;

    private TextureRegion picture = new TextureRegion();
    private @Nullable Snapshot drawnSnapshot;
    private int drawnSubject;

    public LensSnapshotTextureRenderer(GameServices services, Level level, World played) {
        batch = services.batch();
        runner = MapLevelRunner.rerunFrom(played.save());
        scene = new LevelRenderer(runner, level, services.batch(), services.sprites(), services::settings);
        unscaled = new FrameToWindowScaler(services.batch());
    }

    /** Draws into a frame buffer, so do not call it while a screen is being drawn. */
    void render(Snapshot snapshot, int subject) {
        if (!snapshot.equals(drawnSnapshot) || subject != drawnSubject) {
            drawnSnapshot = snapshot;
            drawnSubject = subject;
            runner.resume(snapshot);
            picture = draw(subject);
            picture.getTexture().setFilter(Texture.TextureFilter.Nearest, Texture.TextureFilter.Nearest);
        }
    }

    /** The lens must be able to show the trace of a {@code look()} that fails. Its picture then stays unfinished. */
    private TextureRegion draw(int subject) {
        try {
            return scene.drawStill(world().roster().get(subject));
        } catch (UserCodeException failure) {
            InterruptedDrawing.reset(batch);
            return scene.lastPicture();
        }
    }

    TextureRegion picture() {
        return picture;
    }

    int playerId() {
        return runner.player().id();
    }

    World world() {
        return runner.world();
    }

    /** In the picture's pixels, from its bottom left. */
    Rectangle boxOf(Creature creature) {
        Body body = creature.body();
        Vector2 low = scene.toWindow(body.x() - body.halfWidth() - 0.5, body.y() - 0.15, unscaled);
        Vector2 high = scene.toWindow(
                body.x() + body.halfWidth() + 0.5, body.y() + creature.kind().height() + 0.35, unscaled);
        return new Rectangle(low.x, low.y, high.x - low.x, high.y - low.y);
    }

    @Override
    public void dispose() {
        scene.dispose();
        unscaled.dispose();
    }
}
