package patternkeep.view.console;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import java.util.function.IntPredicate;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.UiTheme;

/** Text on a grid, one cell for each code point, so that a column of an error is a column on screen. */
record MonospaceFont(UiTheme theme) {
    private static final char MISSING_GLYPH = '□';

    /** What has no glyph, or no width of its own, becomes a box. */
    static String toDrawable(String text, IntPredicate hasGlyph) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(letter -> {
            if (letter == '\t' || Character.isSpaceChar(letter)) {
                shown.append(' ');
            } else {
                shown.append(takesACell(letter) && hasGlyph.test(letter) ? (char) letter : MISSING_GLYPH);
            }
        });
        return shown.toString();
    }

    private static boolean takesACell(int letter) {
        return switch (Character.getType(letter)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.NON_SPACING_MARK,
                    Character.ENCLOSING_MARK -> false;
            default -> Character.isBmpCodePoint(letter);
        };
    }

    String toDrawable(String text) {
        return toDrawable(text, letter -> theme.fonts().has(Fonts.Style.MONO, letter));
    }

    int width(int cells) {
        return cells * font().getData().getGlyph('0').xadvance;
    }

    int height() {
        return theme.em(1.1f);
    }

    int cellsIn(float pixels) {
        return Math.max(1, (int) (pixels / width(1)));
    }

    /** {@code text} must be drawable already. */
    void draw(Batch batch, String text, float left, float bottom, Color colour) {
        BitmapFont font = font();
        font.setColor(colour);
        // The font sets a first glyph flush left. A space in front keeps every letter in its cell.
        font.draw(
                batch,
                " " + text,
                Math.round(left) - width(1),
                Math.round(bottom + (height() + font.getCapHeight()) / 2));
    }

    private BitmapFont font() {
        return theme.fonts().get(Fonts.Style.MONO);
    }
}
