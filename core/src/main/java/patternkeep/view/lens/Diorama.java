package patternkeep.view.lens;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import java.util.Optional;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.World;
import patternkeep.tools.levels.Level;
import patternkeep.view.art.PixelScreen;
import patternkeep.view.scene.Scene;
import patternkeep.view.ui.Shell;

/** A picture of any moment of a level. It has a world and a scene of its own, so the played ones are left alone. */
final class Diorama implements Disposable {
    private final Quest quest;
    private final Scene scene;
    /** Never fitted to the window, so its pixels are the picture's. */
    private final PixelScreen unscaled;

    private TextureRegion picture = new TextureRegion();
    private Optional<Shot> drawn = Optional.empty();

    private record Shot(Snapshot moment, int subject) {}

    Diorama(Shell shell, Level level, Snapshot any) {
        quest = Quest.rerunFrom(any);
        scene = new Scene(quest, level, shell.batch(), shell.sprites(), shell::settings);
        unscaled = new PixelScreen(shell.batch());
    }

    /** Draws into a buffer, so it cannot be called while a page is being drawn. */
    void show(Snapshot moment, int subject) {
        Optional<Shot> wanted = Optional.of(new Shot(moment, subject));
        if (!wanted.equals(drawn)) {
            drawn = wanted;
            quest.resume(moment);
            picture = scene.still(world().roster().get(subject));
            picture.getTexture().setFilter(Texture.TextureFilter.Nearest, Texture.TextureFilter.Nearest);
        }
    }

    TextureRegion picture() {
        return picture;
    }

    int playerId() {
        return quest.player().id();
    }

    World world() {
        return quest.world();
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
