package patternkeep.view.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.PixmapPacker;
import com.badlogic.gdx.graphics.g2d.freetype.FreeTypeFontGenerator;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import patternkeep.view.art.Colours;

/** The game's fonts, Inter and JetBrains Mono, rendered by FreeType at the size that the window needs. */
public final class Fonts implements Disposable {
    private static final String FOLDER = "com/formdev/flatlaf/fonts/";

    private final FreeTypeFontGenerator regular = open("inter/Inter-Regular.otf");
    private final FreeTypeFontGenerator bold = open("inter/Inter-SemiBold.otf");
    private final FreeTypeFontGenerator mono = open("jetbrains_mono/JetBrainsMono-Regular.ttf");
    private final Map<Style, BitmapFont> fonts = new EnumMap<>(Style.class);
    private final List<PixmapPacker> packers = new ArrayList<>();
    private int bodyPixels;

    /** The text styles, each with its size relative to body text. */
    public enum Style {
        /** Has an outline, so that it can be read on top of the level. */
        TAG(0.78f),
        SMALL(0.82f),
        /** Not bold, for long text in a narrow column. */
        COMPACT(0.84f),
        /** Fixed width, for code. */
        MONO(0.85f),
        BODY(1),
        BOLD(1),
        HEADING(1.6f);

        private final float relativeSize;

        Style(float relativeSize) {
            this.relativeSize = relativeSize;
        }
    }

    private static FreeTypeFontGenerator open(String file) {
        return new FreeTypeFontGenerator(Gdx.files.classpath(FOLDER + file));
    }

    /** Disposes the fonts of the old size, because resizing a window goes through hundreds of sizes. */
    void resize(int pixels) {
        if (pixels != bodyPixels) {
            bodyPixels = pixels;
            free();
        }
    }

    public BitmapFont get(Style style) {
        BitmapFont font = fonts.get(style);
        return font != null ? font : fonts.computeIfAbsent(style, this::generate);
    }

    private BitmapFont generate(Style style) {
        var parameters = new FreeTypeFontGenerator.FreeTypeFontParameter();
        parameters.size = Math.round(bodyPixels * style.relativeSize);
        // Glyphs are rendered on first use, so every alphabet in the font works.
        parameters.incremental = true;
        parameters.characters = "\0 0123456789";
        parameters.kerning = false;
        parameters.hinting = FreeTypeFontGenerator.Hinting.Slight;
        parameters.gamma = 1.2f;
        parameters.renderCount = 1;
        int pageSize = MathUtils.nextPowerOfTwo(parameters.size * 12);
        parameters.packer = new PixmapPacker(pageSize, pageSize, Pixmap.Format.RGBA8888, 2, false);
        parameters.packer.setTransparentColor(Colours.withOpacity(Color.WHITE, 0));
        if (style == Style.TAG) {
            parameters.borderWidth = Math.max(1, parameters.size / 9f);
            parameters.borderColor = Colours.NIGHT;
            parameters.spaceX = -Math.round(parameters.borderWidth);
        }
        packers.add(parameters.packer);
        FreeTypeFontGenerator face = switch (style) {
            case BODY, COMPACT -> regular;
            case MONO -> mono;
            default -> bold;
        };
        BitmapFont font = face.generateFont(parameters);
        font.setOwnsTexture(true);
        return font;
    }

    /** Whether every letter has a glyph of its own. */
    boolean canDraw(String text) {
        return text.chars().allMatch(letter -> has(Style.SMALL, letter));
    }

    public boolean has(Style style, int letter) {
        BitmapFont.Glyph glyph = get(style).getData().getGlyph((char) letter);
        return glyph != null && glyph.id == letter;
    }

    private void free() {
        fonts.values().forEach(BitmapFont::dispose);
        fonts.clear();
        packers.forEach(PixmapPacker::dispose);
        packers.clear();
    }

    @Override
    public void dispose() {
        free();
        regular.dispose();
        bold.dispose();
        mono.dispose();
    }
}
