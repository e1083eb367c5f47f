package patternkeep.view.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.BaseDrawable;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import com.badlogic.gdx.scenes.scene2d.utils.TextureRegionDrawable;
import com.badlogic.gdx.utils.Align;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Scaling;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import patternkeep.view.art.Colours;
import patternkeep.view.art.SpriteAtlas;

/**
 * The sizes and the look of all widgets. Sizes are in ems. An em is the size of body text, which follows both the
 * window's size and the text-size setting.
 */
public final class UiTheme implements Disposable {
    private static final float BODY_PIXELS_AT_720 = 18;
    /** Below this, text would be too small to read, however small the window. */
    private static final float MIN_SCALE = 0.85f;

    private final Fonts fonts = new Fonts();
    private final SpriteAtlas sprites;
    private int width;
    private int height;
    private int em;
    private float scale;

    UiTheme(SpriteAtlas sprites) {
        this.sprites = sprites;
    }

    /** Returns whether the sizes changed. If so, every widget must be built again. */
    boolean fit(int newWidth, int newHeight, int textPercent) {
        scale = Math.max(MIN_SCALE, Math.min(newWidth / 1280f, newHeight / 720f));
        int newEm = Math.round(BODY_PIXELS_AT_720 * scale * textPercent / 100);
        boolean changed = newWidth != width || newHeight != height || newEm != em;
        width = newWidth;
        height = newHeight;
        em = newEm;
        fonts.resize(em);
        return changed;
    }

    public int em(float count) {
        return Math.round(em * count);
    }

    /** A gap in pixels. It grows with the window but not with the text size, which leaves more room for large text. */
    public int gap(float pixelsAt720) {
        return Math.round(pixelsAt720 * scale);
    }

    /** The width in pixels, limited to what fits between the window's margins. */
    public int clampedWidth(float ems) {
        return Math.min(em(ems), width - gap(24));
    }

    public boolean fits(float wideEms, float tallEms) {
        return em(wideEms) <= width && em(tallEms) <= height;
    }

    /** Whether the window is tall enough for headings and generous gaps. */
    public boolean isTall() {
        return fits(0, 24);
    }

    /** Whether the window has room for several panes side by side. */
    public boolean isWide() {
        return fits(60, 34);
    }

    public Fonts.Style headingStyle() {
        return isTall() ? Fonts.Style.HEADING : Fonts.Style.BOLD;
    }

    public Fonts fonts() {
        return fonts;
    }

    /** Markup is off, so a bracket in a user's text is not read as a colour tag. */
    public Label label(String text, Fonts.Style style, Color colour) {
        return new Label(text, new Label.LabelStyle(fonts.get(style), colour));
    }

    public Label bold(String text, Color colour) {
        return label(text, Fonts.Style.BOLD, colour);
    }

    /** Small grey text on one line. */
    public Label caption(String text) {
        return label(text, Fonts.Style.SMALL, Colours.MIST);
    }

    /** Small grey text that wraps. */
    public Label wrappedCaption(String text) {
        return paragraph(text, Fonts.Style.SMALL, Colours.MIST);
    }

    public Label paragraph(String text, Fonts.Style style, Color colour) {
        Label label = label(text, style, colour);
        label.setWrap(true);
        return label;
    }

    public Label centredParagraph(String text, Fonts.Style style, Color colour) {
        Label label = paragraph(text, style, colour);
        label.setAlignment(Align.center);
        return label;
    }

    /** A label that asks for its text every frame. */
    public Label liveLabel(Supplier<String> text, Fonts.Style style, Color colour) {
        return new Label(text.get(), new Label.LabelStyle(fonts.get(style), colour)) {
            @Override
            public void act(float seconds) {
                setText(text.get());
            }
        };
    }

    /** For a text that is slow to build. It is built again only when {@code version} changes. */
    public Label liveLabel(LongSupplier version, Supplier<String> text, Fonts.Style style, Color colour) {
        return new Label(text.get(), new Label.LabelStyle(fonts.get(style), colour)) {
            private long shown = version.getAsLong();

            @Override
            public void act(float seconds) {
                long now = version.getAsLong();
                if (now != shown) {
                    shown = now;
                    setText(text.get());
                }
            }
        };
    }

    public Label numberLabel(LongSupplier number, Fonts.Style style, Color colour) {
        return liveLabel(number, () -> Long.toString(number.getAsLong()), style, colour);
    }

    /** Sprites are scaled by whole numbers, so that their pixels stay square. */
    public int iconScale() {
        return Math.max(1, Math.round(em / 12f));
    }

    public Image icon(String sprite) {
        return icon(sprite, iconScale());
    }

    public Image icon(String sprite, int zoom) {
        return new Image(picture(sprite, zoom), Scaling.none);
    }

    /** An icon that asks for its sprite every frame. */
    public Image icon(Supplier<String> sprite) {
        TextureRegionDrawable picture = picture(sprite.get(), iconScale());
        return new Image(picture, Scaling.none) {
            @Override
            public void act(float seconds) {
                picture.getRegion().setRegion(sprites.firstFrame(sprite.get()));
            }
        };
    }

    public TextureRegionDrawable picture(String sprite, int zoom) {
        TextureRegion region = sprites.firstFrame(sprite);
        TextureRegionDrawable picture = new TextureRegionDrawable(new TextureRegion(region));
        picture.setMinSize(region.getRegionWidth() * zoom, region.getRegionHeight() * zoom);
        return picture;
    }

    /** A flat background with a border and cut corners. */
    public Drawable background(Color fill, Color border, float linePixelsAt720) {
        TextureRegion pixel = sprites.firstFrame("pixel");
        int line = Math.max(1, gap(linePixelsAt720));
        return new BaseDrawable() {
            @Override
            public void draw(Batch batch, float x, float y, float wide, float tall) {
                float before = batch.getPackedColor();
                float opacity = batch.getColor().a;
                batch.setColor(fill.r, fill.g, fill.b, fill.a * opacity);
                batch.draw(pixel, x + line, y + line, wide - 2 * line, tall - 2 * line);
                batch.setColor(border.r, border.g, border.b, border.a * opacity);
                batch.draw(pixel, x + line, y, wide - 2 * line, line);
                batch.draw(pixel, x + line, y + tall - line, wide - 2 * line, line);
                batch.draw(pixel, x, y + line, line, tall - 2 * line);
                batch.draw(pixel, x + wide - line, y + line, line, tall - 2 * line);
                batch.setPackedColor(before);
            }
        };
    }

    public Drawable background(Color colour) {
        return background(colour, colour, 1);
    }

    public Table panel() {
        return new Table()
                .background(background(Colours.DUSK, Colours.SLATE, 2))
                .pad(gap(18));
    }

    @Override
    public void dispose() {
        fonts.dispose();
    }
}
