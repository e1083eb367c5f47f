package patternkeep.view.lens.panes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import patternkeep.fonts.UnicodeCharacters;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.art.SpriteAtlas;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** Draws the panes' boxes, arrows and text, on whole window pixels. A text's y is the middle of its capitals. */
public final class PanePainter {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
    private static final int ICON_PIXELS = 14;

    private final UiTheme theme;
    private final SpriteAtlas sprites;
    private final Batch batch;

    public PanePainter(GameServices services) {
        theme = services.theme();
        sprites = services.sprites();
        batch = services.batch();
    }

    public void fill(float x, float y, float width, float height, Color colour) {
        batch.setColor(colour);
        int left = Math.round(x);
        int bottom = Math.round(y);
        TextureRegion pixel = sprites.firstFrame("pixel");
        batch.draw(pixel, left, bottom, Math.round(x + width) - left, Math.round(y + height) - bottom);
        batch.setColor(Color.WHITE);
    }

    public void drawPlate(Rectangle box, Color fill, Color border, float linePixelsAt720) {
        batch.setColor(Color.WHITE);
        theme.background(fill, border, linePixelsAt720)
                .draw(batch, Math.round(box.x), Math.round(box.y), Math.round(box.width), Math.round(box.height));
    }

    public int strokeWidth() {
        return Math.max(2, theme.em(0.1f));
    }

    /** A horizontal line, centred on {@code y}. */
    void drawLine(float left, float y, float length, Color colour) {
        fill(left, y - strokeWidth() / 2f, length, strokeWidth(), colour);
    }

    void drawDashes(float left, float right, float y, Color colour) {
        int dash = strokeWidth() * 3;
        for (float x = left; x < right; x += dash * 1.7f) {
            drawLine(x, y, Math.min(dash, right - x), colour);
        }
    }

    /** A triangle that points left, for a direction of -1, or right, for 1. */
    void drawArrowhead(float tipX, float y, int direction, int length, Color colour) {
        for (int i = 0; i < length; i++) {
            int half = 1 + i * 3 / 5;
            fill(Math.round(tipX) - direction * i - (direction > 0 ? 1 : 0), Math.round(y) - half, 1, 2 * half, colour);
        }
    }

    /** The width and height of an icon beside small text. It is a whole multiple of the sprite's size. */
    public int iconSize() {
        return ICON_PIXELS * iconScale(theme);
    }

    public static int iconScale(UiTheme theme) {
        return Math.max(1, Math.round(theme.em(1) / 18f));
    }

    public void drawIcon(PatternStyle style, float left, float y) {
        batch.setColor(Color.WHITE);
        int size = iconSize();
        batch.draw(sprites.firstFrame(style.icon()), Math.round(left), Math.round(y - size / 2f), size, size);
    }

    /** Returns where the text ends. */
    public float drawText(String text, Fonts.Style style, float left, float y, Color colour) {
        BitmapFont font = theme.fonts().get(style);
        font.setColor(colour);
        // The font drops the left offset of the first glyph. A space in front keeps every letter in its place.
        int top = Math.round(y + font.getCapHeight() / 2 + (style == Fonts.Style.MONO ? 0.5f : 0));
        font.draw(batch, " " + printable(text), Math.round(left - textWidth(" ", style)), top);
        return left + textWidth(text, style);
    }

    public void drawCentredText(String text, Fonts.Style style, float x, float y, Color colour) {
        drawText(text, style, x - textWidth(text, style) / 2, y, colour);
    }

    public float textWidth(String text, Fonts.Style style) {
        BitmapFont.BitmapFontData font = theme.fonts().get(style).getData();
        float width = 0;
        for (int i = 0; i < text.length(); i++) {
            BitmapFont.Glyph glyph = font.getGlyph(text.charAt(i));
            width += glyph == null ? font.spaceXadvance : glyph.xadvance;
        }
        return width;
    }

    /** The text, ending in an ellipsis if it is too wide. */
    public String truncate(String text, Fonts.Style style, float room) {
        if (textWidth(text, style) <= room) {
            return text;
        }
        return text.substring(0, charactersThatFit(text, style, room - textWidth("…", style))) + "…";
    }

    /** The text in lines, broken between words where it can be. */
    public List<String> wrap(String text, Fonts.Style style, float room) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (rest.length() > 1 && textWidth(rest, style) > room) {
            int most = Math.max(1, charactersThatFit(rest, style, room));
            int end = lastLineBreak(rest, most);
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
        lines.add(rest);
        return lines;
    }

    private static int lastLineBreak(String text, int most) {
        for (int i = Math.min(most, text.length() - 1); i > 0; i--) {
            if (text.charAt(i) == ' ' || UnicodeCharacters.canBreakBetween(text.charAt(i - 1), text.charAt(i))) {
                return i;
            }
        }
        return most;
    }

    private int charactersThatFit(String text, Fonts.Style style, float room) {
        float used = 0;
        for (int i = 0; i < text.length(); i++) {
            used += textWidth(text.substring(i, i + 1), style);
            if (used > room) {
                return i;
            }
        }
        return text.length();
    }

    /** Replaces each unprintable character with one space, so that columns stay aligned. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }
}
