package patternkeep.view.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import com.badlogic.gdx.scenes.scene2d.utils.TextureRegionDrawable;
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

    public Fonts fonts() {
        return fonts;
    }

    /** Markup is off, so a bracket in a user's text is not read as a colour tag. */
    public Label label(String text, Fonts.Style style, Color colour) {
        return new Label(text, new Label.LabelStyle(fonts.get(style), colour));
    }

    public Label paragraph(String text, Fonts.Style style, Color colour) {
        Label label = label(text, style, colour);
        label.setWrap(true);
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
        return new Image(picture(sprite, iconScale()), Scaling.none);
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

    public Drawable background(Color fill, Color border, float linePixelsAt720) {
        return new BorderedBackground(sprites.firstFrame("pixel"), fill, border, Math.max(1, gap(linePixelsAt720)));
    }

    public Table panel() {
        Table panel = new Table();
        panel.setBackground(background(Colours.DUSK, Colours.SLATE, 2));
        return panel.pad(gap(18));
    }

    Table keyCap(LongSupplier version, Supplier<String> name) {
        Table cap = new Table();
        cap.setBackground(background(Colours.MIST, Colours.CHALK, 1));
        cap.add(liveLabel(version, name, Fonts.Style.SMALL, Colours.NIGHT)).pad(gap(1), em(0.35f), gap(1), em(0.35f));
        return cap;
    }

    @Override
    public void dispose() {
        fonts.dispose();
    }
}
