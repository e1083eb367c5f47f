package patternkeep.view.lessons;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.ArrayList;
import java.util.List;
import patternkeep.tools.lessons.Prose;
import patternkeep.view.art.Ink;
import patternkeep.view.lens.Pen;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;
import patternkeep.view.ui.Theme;

/** A lesson's text in its three styles, wrapped to a width that is known beforehand. */
final class ProseView extends Widget {
    private static final float LINE_EMS = 1.3f;
    private static final float BETWEEN_PARAGRAPHS_EMS = 0.4f;

    private final Pen pen;
    private final Theme theme;
    private final float room;
    private final List<Placed> placed = new ArrayList<>();
    private float x;
    private float depth;

    /** {@code depth} runs down from the top to the top of its line. */
    private record Placed(Prose.Span piece, float x, float depth) {}

    ProseView(Shell shell, Prose prose, float room) {
        this.pen = new Pen(shell);
        this.theme = shell.theme();
        this.room = room;
        for (Prose.Paragraph paragraph : prose.paragraphs()) {
            depth += placed.isEmpty() ? 0 : theme.em(BETWEEN_PARAGRAPHS_EMS);
            float indent = paragraph.item() ? theme.em(1) : 0;
            if (paragraph.item()) {
                placed.add(new Placed(new Prose.Span(Prose.Style.STRONG, "•"), 0, depth));
            }
            x = indent;
            wordsOf(paragraph).forEach(word -> place(word, indent));
            depth += theme.em(LINE_EMS);
        }
    }

    /** A word may change style on the way, as code does before a comma. */
    private static List<List<Prose.Span>> wordsOf(Prose.Paragraph paragraph) {
        List<List<Prose.Span>> words = new ArrayList<>(List.of(new ArrayList<>()));
        for (Prose.Span span : paragraph.spans()) {
            String[] pieces = span.text().split(" ", -1);
            for (int i = 0; i < pieces.length; i++) {
                if (i > 0) {
                    words.add(new ArrayList<>());
                }
                if (!pieces[i].isEmpty()) {
                    words.get(words.size() - 1).add(new Prose.Span(span.style(), pieces[i]));
                }
            }
        }
        words.removeIf(List::isEmpty);
        return words;
    }

    private void place(List<Prose.Span> word, float indent) {
        if (x + word.stream().mapToDouble(this::widthOf).sum() > room) {
            breakLine(indent);
        }
        for (Prose.Span span : word) {
            // Only a word wider than the whole line is cut.
            for (String text : pen.wrapped(span.text(), fontOf(span), room - indent)) {
                Prose.Span piece = new Prose.Span(span.style(), text);
                if (x + widthOf(piece) > room) {
                    breakLine(indent);
                }
                placed.add(new Placed(piece, x, depth));
                x += widthOf(piece);
            }
        }
        x += theme.em(0.29f);
    }

    private void breakLine(float indent) {
        depth += x > indent ? theme.em(LINE_EMS) : 0;
        x = indent;
    }

    private float widthOf(Prose.Span span) {
        return pen.width(span.text(), fontOf(span));
    }

    private static Fonts.Style fontOf(Prose.Span span) {
        return switch (span.style()) {
            case PLAIN -> Fonts.Style.BODY;
            case STRONG -> Fonts.Style.BOLD;
            case CODE -> Fonts.Style.MONO;
        };
    }

    @Override
    public void draw(Batch batch, float opacity) {
        for (Placed each : placed) {
            Prose.Style style = each.piece().style();
            Color colour = style == Prose.Style.PLAIN ? Ink.CHALK : style == Prose.Style.STRONG ? Ink.GOLD : Ink.ICE;
            float y = getTop() - each.depth() - theme.em(LINE_EMS / 2 + (style == Prose.Style.CODE ? 0.08f : 0));
            pen.write(each.piece().text(), fontOf(each.piece()), getX() + each.x(), y, colour);
        }
    }

    @Override
    public float getPrefWidth() {
        return room;
    }

    @Override
    public float getPrefHeight() {
        return depth;
    }
}
