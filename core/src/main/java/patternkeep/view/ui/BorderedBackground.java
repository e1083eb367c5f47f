package patternkeep.view.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.scenes.scene2d.utils.BaseDrawable;

/** A flat background with a border and cut corners. */
final class BorderedBackground extends BaseDrawable {
    private final TextureRegion pixel;
    private final Color fill;
    private final Color border;
    private final int line;

    BorderedBackground(TextureRegion pixel, Color fill, Color border, int line) {
        this.pixel = pixel;
        this.fill = fill;
        this.border = border;
        this.line = line;
    }

    @Override
    public void draw(Batch batch, float x, float y, float width, float height) {
        float before = batch.getPackedColor();
        float opacity = batch.getColor().a;
        batch.setColor(fill.r, fill.g, fill.b, fill.a * opacity);
        batch.draw(pixel, x + line, y + line, width - 2 * line, height - 2 * line);
        batch.setColor(border.r, border.g, border.b, border.a * opacity);
        batch.draw(pixel, x + line, y, width - 2 * line, line);
        batch.draw(pixel, x + line, y + height - line, width - 2 * line, line);
        batch.draw(pixel, x, y + line, line, height - 2 * line);
        batch.draw(pixel, x + width - line, y + line, line, height - 2 * line);
        batch.setPackedColor(before);
    }
}
