package patternkeep.view.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.BitmapFont.Glyph;
import com.badlogic.gdx.graphics.g2d.PixmapPacker;
import com.badlogic.gdx.graphics.g2d.freetype.FreeType;
import com.badlogic.gdx.graphics.g2d.freetype.FreeTypeFontGenerator;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.GdxRuntimeException;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import patternkeep.fonts.FontFace;
import patternkeep.fonts.FontFinder;
import patternkeep.fonts.UnicodeCharacters;

/** Renders the glyphs of one font. A glyph that it lacks comes from another font, or else is a box. */
final class FallbackFontGenerator extends FreeTypeFontGenerator {
    private final FontFace ownFace;
    private final Function<FontFace, Optional<FallbackFontGenerator>> otherFonts;

    private FallbackFontGenerator(
            FontFace face, FileHandle file, int index, Function<FontFace, Optional<FallbackFontGenerator>> otherFonts) {
        super(file, index);
        this.ownFace = face;
        this.otherFonts = otherFonts;
    }

    /** Empty if FreeType cannot read a font of the system. */
    static Optional<FallbackFontGenerator> open(
            FontFace face, Function<FontFace, Optional<FallbackFontGenerator>> otherFonts) {
        if (face instanceof FontFace.Installed installed) {
            try {
                FileHandle file = new FileHandle(installed.file().toFile());
                return Optional.of(new FallbackFontGenerator(face, file, installed.index(), otherFonts));
            } catch (GdxRuntimeException damaged) {
                return Optional.empty();
            }
        }
        FileHandle file = Gdx.files.classpath(((FontFace.Bundled) face).resource());
        return Optional.of(new FallbackFontGenerator(face, file, 0, otherFonts));
    }

    @Override
    public BitmapFont generateFont(FreeTypeFontParameter parameters) {
        return generateFont(parameters, new WrappingFontData());
    }

    @Override
    protected @Nullable Glyph createGlyph(
            char letter,
            FreeTypeBitmapFontData data,
            FreeTypeFontParameter parameters,
            FreeType.@Nullable Stroker stroker,
            float baseLine,
            PixmapPacker packer) {
        GlyphRequest request = new GlyphRequest(data, parameters, stroker, baseLine, packer);
        if (letter < ' '
                || (hasGlyph(letter) && UnicodeCharacters.isSupported(letter) && letter != MonospaceFont.SECOND_CELL)) {
            return render(letter, request);
        }
        Glyph glyph = substituteFor(letter, request);
        glyph.id = letter;
        // Otherwise a label removes the empty part of its first and last glyph, and the spacing is uneven.
        glyph.fixedWidth = UnicodeCharacters.cells(letter) == 2;
        return glyph;
    }

    private record GlyphRequest(
            FreeTypeBitmapFontData data,
            FreeTypeFontParameter parameters,
            FreeType.@Nullable Stroker stroker,
            float baseLine,
            PixmapPacker packer) {}

    private Glyph substituteFor(char letter, GlyphRequest request) {
        // A character after U+FFFF is two chars. The first is drawn as a box, so the second takes no room.
        if (Character.isLowSurrogate(letter) || letter == MonospaceFont.SECOND_CELL) {
            return new Glyph();
        }
        if (UnicodeCharacters.needsNoGlyph(letter)) {
            Glyph blank = new Glyph();
            blank.xadvance = Character.isSpaceChar(letter)
                    ? UnicodeCharacters.cells(letter) * (int) request.data().spaceXadvance
                    : 0;
            return blank;
        }
        int cells = UnicodeCharacters.cells(letter);
        return FontFinder.ofSystem()
                .find(letter)
                .flatMap(face -> borrow(face, letter, cells, request))
                .or(() -> borrow(FontFace.Bundled.MONO, MonospaceFont.MISSING_GLYPH, cells, request))
                .orElseGet(Glyph::new);
    }

    /** In the fixed-width font, a glyph from another font is centred in its cells, and made smaller if it is too wide. */
    private Optional<Glyph> borrow(FontFace face, char letter, int cells, GlyphRequest request) {
        FallbackFontGenerator other = otherFonts.apply(face).orElse(null);
        int size = request.parameters().size;
        Glyph glyph = other == null ? null : other.renderAtSize(letter, size, request);
        if (other == null || glyph == null || ownFace != FontFace.Bundled.MONO) {
            return Optional.ofNullable(glyph);
        }
        int width = cells * (int) request.data().spaceXadvance;
        if (glyph.xadvance > width) {
            glyph = other.renderAtSize(letter, Math.max(1, size * width / glyph.xadvance), request);
        }
        if (glyph != null) {
            glyph.xoffset += (width - glyph.xadvance) / 2;
            glyph.xadvance = width;
        }
        return Optional.ofNullable(glyph);
    }

    private @Nullable Glyph renderAtSize(char letter, int size, GlyphRequest request) {
        try {
            // This is the only public method that sets the size and renders nothing.
            scaleForPixelHeight(size);
            return render(letter, request);
        } catch (GdxRuntimeException | ArithmeticException damagedFont) {
            return null;
        }
    }

    private @Nullable Glyph render(char letter, GlyphRequest request) {
        return super.createGlyph(
                letter, request.data(), request.parameters(), request.stroker(), request.baseLine(), request.packer());
    }

    /** Lets a label wrap Chinese and Japanese, which have no spaces. */
    private static final class WrappingFontData extends FreeTypeBitmapFontData {
        @Override
        public int getWrapIndex(Array<Glyph> glyphs, int start) {
            int atSpace = super.getWrapIndex(glyphs, start);
            for (int i = start - 1; i > atSpace; i--) {
                if (UnicodeCharacters.canBreakBetween(glyphs.get(i - 1).id, glyphs.get(i).id)) {
                    return i;
                }
            }
            return atSpace;
        }
    }
}
