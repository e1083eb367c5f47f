package patternkeep.view.screens;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Disposable;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemKind;
import patternkeep.tools.levels.Level;
import patternkeep.view.art.PixelScreen;
import patternkeep.view.scene.Scene;
import patternkeep.view.ui.Shell;

/** A picture of a level, drawn from the level itself. */
final class Postcard implements Disposable {
    /** The middle of the screen, pixel for pixel. */
    private static final int WIDTH = 320;

    private static final int HEIGHT = 180;
    /** The camera keeps feet below the middle of the screen. */
    private static final int LOWERED = 24;

    private final FrameBuffer buffer = new FrameBuffer(Pixmap.Format.RGB888, WIDTH, HEIGHT, false);

    /** Draws into a buffer, so it cannot be called while a page is being drawn. */
    Postcard(Shell shell, Level level) {
        Quest quest = new Quest(level.plan(), 0);
        SpriteBatch batch = shell.batch();
        Scene scene = new Scene(quest, level, batch, shell.sprites(), shell::settings);
        Creature subject = subjectOf(quest);
        // A scene takes its light from where the player is.
        if (!subject.equals(quest.player())) {
            quest.player().body().placeAt(subject.body().x(), subject.body().y());
        }
        TextureRegion still = scene.still(subject);

        buffer.begin();
        batch.setProjectionMatrix(new Matrix4()
                .setToOrtho2D(
                        (PixelScreen.WIDTH - WIDTH) / 2f, (PixelScreen.HEIGHT - HEIGHT) / 2f - LOWERED, WIDTH, HEIGHT));
        batch.disableBlending();
        batch.begin();
        batch.setColor(Color.WHITE);
        batch.draw(still, 0, 0, PixelScreen.WIDTH, PixelScreen.HEIGHT);
        batch.end();
        batch.enableBlending();
        batch.setBlendFunction(GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA);
        buffer.end();
        scene.dispose();
    }

    private static Creature subjectOf(Quest quest) {
        List<Item> checkpoints = quest.world().items().stream()
                .filter(item -> item.kind() == ItemKind.CHECKPOINT)
                .toList();
        if (!checkpoints.isEmpty()) {
            quest.player()
                    .body()
                    .placeAt(checkpoints.get(0).x(), checkpoints.get(0).y());
        }
        return quest.player();
    }

    /** Cut to this shape, about its middle. */
    TextureRegion picture(float widthPerHeight) {
        int height = Math.min(HEIGHT, Math.round(WIDTH / widthPerHeight));
        TextureRegion picture =
                new TextureRegion(buffer.getColorBufferTexture(), 0, (HEIGHT - height) / 2, WIDTH, height);
        picture.flip(false, true);
        return picture;
    }

    @Override
    public void dispose() {
        buffer.dispose();
    }
}
