package patternkeep.view.lens;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import patternkeep.tools.lens.trace.Arrow;
import patternkeep.tools.lens.trace.Stop;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Theme;

/** Paints one row of a sequence diagram: a solid arrow for a call, a dashed one for a return, and its words. */
record Arrows(Pen pen, Theme theme) {
    /** The return of a void method has no words, and needs little room. */
    float height(Arrow arrow) {
        return theme.em(arrow.text().isEmpty() ? 0.55f : 1.4f);
    }

    float lineIn(Rectangle row) {
        return Math.round(row.y + theme.em(0.28f));
    }

    /** Returns the part of the row that it has drawn on. */
    Rectangle paint(Arrow arrow, Rectangle row, float fromX, float toX, Color behind) {
        Color stroke = arrow.isCall()
                ? Heads.colourOf(arrow.to())
                : Ink.faded(Ink.MIST, arrow.text().isEmpty() ? 0.4f : 0.9f);
        float y = lineIn(row);
        float clear = theme.em(0.25f);
        boolean result = arrow.sort() == Stop.Sort.RETURN && !arrow.text().isEmpty();
        String text = pen.fitted((result ? "return " : "") + arrow.text(), Fonts.Style.MONO, row.width - 4 * clear);
        float width = pen.width(text, Fonts.Style.MONO);
        float textX;
        float textY = y + theme.em(0.6f);
        if (fromX == toX && (fromX <= row.x || fromX >= row.x + row.width)) {
            // Both ends are out of view, so only the words are left, at that edge.
            textX = fromX;
        } else if (fromX == toX) {
            float reach = theme.em(1);
            if (!text.isEmpty()) {
                loop(fromX + clear, reach, y, stroke);
            }
            boolean fitsRight = fromX + reach + 2 * clear + width < row.x + row.width - 2 * clear;
            textX = fitsRight ? fromX + reach + 2 * clear : fromX - 2 * clear - width;
            textY = y + theme.em(0.35f);
        } else {
            int direction = toX > fromX ? 1 : -1;
            shaft(arrow, fromX + direction * clear, toX - direction * clear, y, stroke);
            // Long words start at the left end, and run on past the arrow.
            textX = Math.max((fromX + toX - width) / 2, Math.min(fromX, toX) + 2 * clear);
        }
        textX = MathUtils.clamp(textX, row.x + clear, row.x + row.width - 2 * clear - width);
        pen.fill(textX, textY - theme.em(0.45f), width, theme.em(0.9f), behind);
        pen.write(text, Fonts.Style.MONO, textX, textY, colourOfWords(arrow));
        return new Rectangle(textX, row.y, width, row.height)
                .merge(fromX, row.y)
                .merge(toX, row.y);
    }

    /** On the side of the row that the arrow leaves free. It shrinks to a sign rather than cover the arrow. */
    void remark(String words, Rectangle row, Rectangle used) {
        float before = used.x - row.x;
        float after = row.x + row.width - used.x - used.width;
        boolean fits = pen.width(words, Fonts.Style.SMALL) + theme.em(1) < Math.max(before, after);
        String text = fits ? words : "≠";
        float width = pen.width(text, Fonts.Style.SMALL) + theme.em(0.7f);
        float left = before >= after ? row.x : row.x + row.width - width;
        float height = Math.max(row.height, theme.em(1.1f));
        float bottom = row.y - theme.gap(1);
        pen.fill(left, bottom, width, height, Ink.GOLD);
        pen.centre(text, Fonts.Style.SMALL, left + width / 2, bottom + height / 2, Ink.NIGHT);
    }

    private static Color colourOfWords(Arrow arrow) {
        if (arrow.sort() == Stop.Sort.THROW) {
            return Ink.BLOOD;
        }
        return arrow.isCall() && !arrow.call().plumbing() ? Ink.CHALK : Ink.MIST;
    }

    private void shaft(Arrow arrow, float fromX, float toX, float y, Color colour) {
        int direction = toX > fromX ? 1 : -1;
        int head = theme.em(arrow.text().isEmpty() ? 0.3f : 0.45f);
        float left = Math.min(fromX, toX - direction * head);
        float right = Math.max(fromX, toX - direction * head);
        if (arrow.isCall()) {
            pen.fill(left, y - pen.stroke() / 2f, right - left, pen.stroke(), colour);
        } else {
            pen.dashes(left, right, y, colour);
        }
        pen.arrowhead(toX, y, direction, head, colour);
    }

    private void loop(float x, float reach, float y, Color colour) {
        int stroke = pen.stroke();
        float rise = theme.em(0.7f);
        int head = theme.em(0.4f);
        pen.fill(x, y + rise - stroke / 2f, reach, stroke, colour);
        pen.fill(x + reach - stroke, y, stroke, rise, colour);
        pen.fill(x + head, y - stroke / 2f, reach - head, stroke, colour);
        pen.arrowhead(x, y, -1, head, colour);
    }
}
