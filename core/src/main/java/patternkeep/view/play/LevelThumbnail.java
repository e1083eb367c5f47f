package patternkeep.view.play;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Disposable;
import java.util.List;
import patternkeep.level.Level;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;
import patternkeep.view.art.PixelScaler;
import patternkeep.view.scene.LevelRenderer;
import patternkeep.view.ui.GameServices;

/** A picture of a level, drawn from the level itself. */
final class LevelThumbnail implements Disposable {
    /** The middle of the screen, pixel for pixel. */
    private static final int WIDTH = 320;

    private static final int HEIGHT = 180;
    /** The camera keeps feet below the middle of the screen. */
    private static final int SHIFT_DOWN_PIXELS = 24;

    private final FrameBuffer buffer = new FrameBuffer(Pixmap.Format.RGB888, WIDTH, HEIGHT, false);

    /** Draws into a buffer, so it cannot be called while a page is being drawn. */
    LevelThumbnail(GameServices shell, Level level) {
        MapLevelRunner mapRunner = new MapLevelRunner(level.plan(), 0);
        SpriteBatch batch = shell.batch();
        LevelRenderer scene = new LevelRenderer(mapRunner, level, batch, shell.sprites(), shell::settings);
        Creature subject = subjectOf(mapRunner);
        // A scene takes its light from where the player is.
        if (!subject.equals(mapRunner.player())) {
            mapRunner.player().body().placeAt(subject.body().x(), subject.body().y());
        }
        TextureRegion still = scene.drawStill(subject);

        buffer.begin();
        batch.setProjectionMatrix(new Matrix4()
                .setToOrtho2D(
                        (PixelScaler.WIDTH - WIDTH) / 2f,
                        (PixelScaler.HEIGHT - HEIGHT) / 2f - SHIFT_DOWN_PIXELS,
                        WIDTH,
                        HEIGHT));
        batch.disableBlending();
        batch.begin();
        batch.setColor(Color.WHITE);
        batch.draw(still, 0, 0, PixelScaler.WIDTH, PixelScaler.HEIGHT);
        batch.end();
        batch.enableBlending();
        batch.setBlendFunction(GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA);
        buffer.end();
        scene.dispose();
    }

    private static Creature subjectOf(MapLevelRunner mapRunner) {
        List<Item> checkpoints = mapRunner.world().items().stream()
                .filter(item -> item.category() == ItemCategory.CHECKPOINT)
                .toList();
        if (!checkpoints.isEmpty()) {
            mapRunner
                    .player()
                    .body()
                    .placeAt(checkpoints.get(0).x(), checkpoints.get(0).y());
        }
        return mapRunner.player();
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
