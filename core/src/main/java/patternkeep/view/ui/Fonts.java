package patternkeep.view.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.PixmapPacker;
import com.badlogic.gdx.graphics.g2d.freetype.FreeTypeFontGenerator;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.fonts.FontFace;
import patternkeep.fonts.FontFinder;
import patternkeep.view.art.Colours;

/** The game's fonts, Inter and JetBrains Mono, rendered by FreeType at the size that the window needs. */
public final class Fonts implements Disposable {
    private final Map<FontFace, Optional<FallbackFontGenerator>> generators = new HashMap<>();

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

    private Optional<FallbackFontGenerator> generatorOf(FontFace face) {
        return generators.computeIfAbsent(face, unopened -> FallbackFontGenerator.open(face, this::generatorOf));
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
        // Glyphs are rendered on first use, so a font of the system is opened only when it is needed.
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
        FontFace face = switch (style) {
            case BODY, COMPACT -> FontFace.Bundled.REGULAR;
            case MONO -> FontFace.Bundled.MONO;
            default -> FontFace.Bundled.BOLD;
        };
        BitmapFont font = generatorOf(face).orElseThrow().generateFont(parameters);
        font.setOwnsTexture(true);
        return font;
    }

    /** Whether every letter has a glyph of its own. */
    boolean canDraw(String text) {
        return text.codePoints().allMatch(FontFinder.ofSystem()::canDraw);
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
        generators.values().forEach(generator -> generator.ifPresent(FallbackFontGenerator::dispose));
    }
}
