package patternkeep.view.lens.panes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import patternkeep.lens.trace.SequenceDiagramArrow;
import patternkeep.lens.trace.TraceStep;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.UiTheme;

/** Draws one row of a sequence diagram: a solid arrow for a call or a dashed one for a return, and its text. */
record SequenceDiagramArrowRenderer(PanePainter painter, UiTheme theme) {
    /** The return of a void method has no text, so its row is lower. */
    float height(SequenceDiagramArrow arrow) {
        return theme.em(arrow.text().isEmpty() ? 0.55f : 1.4f);
    }

    float lineY(Rectangle row) {
        return Math.round(row.y + theme.em(0.28f));
    }

    /** Returns the part of the row that it has drawn on. */
    Rectangle paint(SequenceDiagramArrow arrow, Rectangle row, float fromX, float toX, Color behind) {
        Color stroke = arrow.isCall()
                ? SequenceDiagramHeaderRenderer.colourOf(arrow.to())
                : Colours.withOpacity(Colours.MIST, arrow.text().isEmpty() ? 0.4f : 0.9f);
        float y = lineY(row);
        float clear = theme.em(0.25f);
        boolean result = arrow.kind() == TraceStep.Kind.RETURN && !arrow.text().isEmpty();
        String text =
                painter.truncate((result ? "return " : "") + arrow.text(), Fonts.Style.MONO, row.width - 4 * clear);
        float width = painter.textWidth(text, Fonts.Style.MONO);
        float textX;
        float textY = y + theme.em(0.6f);
        if (fromX == toX && (fromX <= row.x || fromX >= row.x + row.width)) {
            // Both ends are out of view, so only the text is drawn, at that edge.
            textX = fromX;
        } else if (fromX == toX) {
            float reach = theme.em(1);
            if (!text.isEmpty()) {
                paintLoop(fromX + clear, reach, y, stroke);
            }
            boolean fitsRight = fromX + reach + 2 * clear + width < row.x + row.width - 2 * clear;
            textX = fitsRight ? fromX + reach + 2 * clear : fromX - 2 * clear - width;
            textY = y + theme.em(0.35f);
        } else {
            int direction = toX > fromX ? 1 : -1;
            paintShaft(arrow, fromX + direction * clear, toX - direction * clear, y, stroke);
            // A long text starts at the left end, and continues past the arrow.
            textX = Math.max((fromX + toX - width) / 2, Math.min(fromX, toX) + 2 * clear);
        }
        textX = MathUtils.clamp(textX, row.x + clear, row.x + row.width - 2 * clear - width);
        painter.fill(textX, textY - theme.em(0.45f), width, theme.em(0.9f), behind);
        painter.drawText(text, Fonts.Style.MONO, textX, textY, textColour(arrow));
        return new Rectangle(textX, row.y, width, row.height)
                .merge(fromX, row.y)
                .merge(toX, row.y);
    }

    /** Draws a remark beside the arrow. If the remark does not fit, it draws a sign instead. */
    void paintRemark(String words, Rectangle row, Rectangle used) {
        float before = used.x - row.x;
        float after = row.x + row.width - used.x - used.width;
        boolean fits = painter.textWidth(words, Fonts.Style.SMALL) + theme.em(1) < Math.max(before, after);
        String text = fits ? words : "≠";
        float width = painter.textWidth(text, Fonts.Style.SMALL) + theme.em(0.7f);
        float left = before >= after ? row.x : row.x + row.width - width;
        float height = Math.max(row.height, theme.em(1.1f));
        float bottom = row.y - theme.gap(1);
        painter.fill(left, bottom, width, height, Colours.GOLD);
        painter.drawCentredText(text, Fonts.Style.SMALL, left + width / 2, bottom + height / 2, Colours.NIGHT);
    }

    private static Color textColour(SequenceDiagramArrow arrow) {
        if (arrow.kind() == TraceStep.Kind.THROW) {
            return Colours.BLOOD;
        }
        return arrow.isCall() && !arrow.call().plumbing() ? Colours.CHALK : Colours.MIST;
    }

    private void paintShaft(SequenceDiagramArrow arrow, float fromX, float toX, float y, Color colour) {
        int direction = toX > fromX ? 1 : -1;
        int head = theme.em(arrow.text().isEmpty() ? 0.3f : 0.45f);
        float left = Math.min(fromX, toX - direction * head);
        float right = Math.max(fromX, toX - direction * head);
        if (arrow.isCall()) {
            painter.drawLine(left, y, right - left, colour);
        } else {
            painter.drawDashes(left, right, y, colour);
        }
        painter.drawArrowhead(toX, y, direction, head, colour);
    }

    private void paintLoop(float x, float reach, float y, Color colour) {
        int stroke = painter.strokeWidth();
        float rise = theme.em(0.7f);
        int head = theme.em(0.4f);
        painter.drawLine(x, y + rise, reach, colour);
        painter.fill(x + reach - stroke, y, stroke, rise, colour);
        painter.drawLine(x + head, y, reach - head, colour);
        painter.drawArrowhead(x, y, -1, head, colour);
    }
}
