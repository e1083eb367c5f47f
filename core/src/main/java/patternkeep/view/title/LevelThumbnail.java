package patternkeep.view.title;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Disposable;
import patternkeep.level.Level;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.world.ItemCategory;
import patternkeep.view.art.FrameToWindowScaler;
import patternkeep.view.scene.LevelRenderer;
import patternkeep.view.ui.GameServices;

/** A small picture of a level, drawn at its first checkpoint. */
final class LevelThumbnail implements Disposable {
    /** The picture is cut from the middle of the screen, without scaling. */
    private static final int WIDTH = 320;

    private static final int HEIGHT = 180;
    /** The camera keeps the player's feet below the middle of the screen. */
    private static final int SHIFT_DOWN_PIXELS = 24;

    private final FrameBuffer buffer = new FrameBuffer(Pixmap.Format.RGB888, WIDTH, HEIGHT, false);

    /** It draws into a buffer, so do not call it while a screen is being drawn. */
    LevelThumbnail(GameServices services, Level level) {
        MapLevelRunner runner = new MapLevelRunner(level.plan(), 0);
        SpriteBatch batch = services.batch();
        LevelRenderer scene = new LevelRenderer(runner, level, batch, services.sprites(), services::settings);
        Creature player = runner.player();
        runner.world().items().stream()
                .filter(item -> item.category() == ItemCategory.CHECKPOINT)
                .findFirst()
                .ifPresent(checkpoint -> player.body().placeAt(checkpoint.x(), checkpoint.y()));
        TextureRegion still = scene.drawStill(player);

        buffer.begin();
        float left = (FrameToWindowScaler.WIDTH - WIDTH) / 2f;
        float bottom = (FrameToWindowScaler.HEIGHT - HEIGHT) / 2f - SHIFT_DOWN_PIXELS;
        batch.setProjectionMatrix(new Matrix4().setToOrtho2D(left, bottom, WIDTH, HEIGHT));
        batch.disableBlending();
        batch.begin();
        batch.setColor(Color.WHITE);
        batch.draw(still, 0, 0, FrameToWindowScaler.WIDTH, FrameToWindowScaler.HEIGHT);
        batch.end();
        batch.enableBlending();
        batch.setBlendFunction(GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA);
        buffer.end();
        scene.dispose();
    }

    TextureRegion picture() {
        TextureRegion picture = new TextureRegion(buffer.getColorBufferTexture());
        picture.flip(false, true);
        return picture;
    }

    @Override
    public void dispose() {
        buffer.dispose();
    }
}
