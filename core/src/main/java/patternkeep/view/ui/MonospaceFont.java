package patternkeep.view.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import patternkeep.fonts.UnicodeCharacters;

/** Draws text in a grid of cells. A Chinese, Japanese or Korean character fills two cells, and any other fills one. */
public record MonospaceFont(UiTheme theme) {
    /** Follows each wide character in drawable text, so that the text has one char for each cell. It draws nothing. */
    public static final char SECOND_CELL = '\uffff';

    static final char MISSING_GLYPH = '□';

    /** The text with one char for each cell. A character that has no width of its own becomes a box. */
    public static String toDrawable(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(codePoint -> {
            if (codePoint == '\t' || Character.isSpaceChar(codePoint)) {
                shown.append(' ');
            } else {
                shown.append(takesACell(codePoint) ? (char) codePoint : MISSING_GLYPH);
            }
            if (UnicodeCharacters.cells(codePoint) == 2) {
                shown.append(shown.charAt(shown.length() - 1) == codePoint ? SECOND_CELL : ' ');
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
        // Scrolling may have removed the first half of a wide character.
        String start = !text.isEmpty() && text.charAt(0) == SECOND_CELL ? "  " : " ";
        font.draw(batch, start + text, Math.round(left) - width(1), textTop);
    }

    private BitmapFont font() {
        return theme.fonts().get(Fonts.Style.MONO);
    }
}
