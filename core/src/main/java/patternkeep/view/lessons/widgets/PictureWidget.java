package patternkeep.view.lessons.widgets;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.learn.lessons.pictures.LessonPicture;
import patternkeep.view.ui.UiTheme;

/** Shows a lesson's picture at its own size, or smaller if it would not fit on the page. */
final class PictureWidget extends Widget {
    private static final float MAX_SHARE_OF_WINDOW_HEIGHT = 0.7f;

    private final LessonPicture picture;
    private final int shownWidth;
    private final int shownHeight;
    private @Nullable Texture texture;

    /** Throws {@link BadInputException} if the file is damaged. */
    PictureWidget(UiTheme theme, LessonPicture picture, float maxWidth) {
        this.picture = picture;
        // Only a check. The texture is made when it is drawn, because a widget that is never shown is never disposed.
        PictureDecoder.decode(picture).dispose();
        float maxHeight = Gdx.graphics.getHeight() * MAX_SHARE_OF_WINDOW_HEIGHT;
        float fitting = Math.min(maxWidth / picture.width(), maxHeight / picture.height());
        float scale = Math.min(fitting, (float) theme.gap(picture.width()) / picture.width());
        shownWidth = Math.max(1, Math.round(picture.width() * scale));
        shownHeight = Math.max(1, Math.round(picture.height() * scale));
    }

    @Override
    public void draw(Batch batch, float opacity) {
        if (texture == null) {
            texture = createTexture();
        }
        batch.setColor(Color.WHITE);
        batch.draw(texture, Math.round(getX()), Math.round(getY()), shownWidth, shownHeight);
    }

    private Texture createTexture() {
        Pixmap pixmap = PictureDecoder.decode(picture);
        Texture created = new Texture(pixmap, true);
        created.setFilter(Texture.TextureFilter.MipMapLinearLinear, Texture.TextureFilter.Linear);
        pixmap.dispose();
        return created;
    }

    /** A screen throws its widgets away whenever it is built again, and when it closes. */
    @Override
    protected void setStage(@Nullable Stage stage) {
        super.setStage(stage);
        if (stage == null && texture != null) {
            texture.dispose();
            texture = null;
        }
    }

    @Override
    public float getPrefWidth() {
        return shownWidth;
    }

    @Override
    public float getPrefHeight() {
        return shownHeight;
    }
}
