package patternkeep.view.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import java.util.function.IntPredicate;

/** Draws text with one cell for each code point, so that an error's column is the same on screen. */
public record MonospaceFont(UiTheme theme) {
    private static final char MISSING_GLYPH = '□';

    /** Replaces each character that has no glyph, or no width, with a box. */
    public static String toDrawable(String text, IntPredicate hasGlyph) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(codePoint -> {
            if (codePoint == '\t' || Character.isSpaceChar(codePoint)) {
                shown.append(' ');
            } else {
                shown.append(takesACell(codePoint) && hasGlyph.test(codePoint) ? (char) codePoint : MISSING_GLYPH);
            }
        });
        return shown.toString();
    }

    private static boolean takesACell(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.NON_SPACING_MARK,
                    Character.ENCLOSING_MARK -> false;
            default -> Character.isBmpCodePoint(codePoint);
        };
    }

    public String toDrawable(String text) {
        return toDrawable(text, codePoint -> theme.fonts().has(Fonts.Style.MONO, codePoint));
    }

    public int width(int cells) {
        return cells * font().getData().getGlyph('0').xadvance;
    }

    public int height() {
        return theme.em(1.1f);
    }

    public int cellsIn(float pixels) {
        return Math.max(1, (int) (pixels / width(1)));
    }

    /** {@code text} must come from {@link #toDrawable}. */
    public void draw(Batch batch, String text, float left, float bottom, Color colour) {
        BitmapFont font = font();
        font.setColor(colour);
        int textTop = Math.round(bottom + (height() + font.getCapHeight()) / 2);
        // The font ignores the left margin of the first glyph. A leading space keeps each letter in its cell.
        font.draw(batch, " " + text, Math.round(left) - width(1), textTop);
    }

    private BitmapFont font() {
        return theme.fonts().get(Fonts.Style.MONO);
    }
}
