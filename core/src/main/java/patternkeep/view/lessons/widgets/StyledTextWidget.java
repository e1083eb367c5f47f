package patternkeep.view.lessons.widgets;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** Shows a lesson's plain, bold and code text, wrapped to a fixed width. */
public final class StyledTextWidget extends Widget {
    private static final float LINE_EMS = 1.3f;
    private static final float COMPACT_LINE_EMS = 1.15f;
    private static final float BETWEEN_PARAGRAPHS_EMS = 0.4f;

    private final PanePainter painter;
    private final UiTheme theme;
    private final float maxWidth;
    private final boolean compact;
    private final List<PlacedSpan> placed = new ArrayList<>();
    private float x;
    private float distanceFromTop;

    /** {@code distanceFromTop} is measured to the top of the span's line. */
    private record PlacedSpan(LessonText.Span span, float x, float distanceFromTop) {}

    public StyledTextWidget(GameServices services, LessonText prose, float maxWidth) {
        this(services, prose, maxWidth, false);
    }

    /** Smaller text, for a screen that has many panes. */
    public static StyledTextWidget compact(GameServices services, LessonText prose, float maxWidth) {
        return new StyledTextWidget(services, prose, maxWidth, true);
    }

    private StyledTextWidget(GameServices services, LessonText prose, float maxWidth, boolean compact) {
        this.compact = compact;
        this.painter = new PanePainter(services);
        this.theme = services.theme();
        this.maxWidth = maxWidth;
        for (LessonText.Paragraph paragraph : prose.paragraphs()) {
            distanceFromTop += placed.isEmpty() ? 0 : theme.em(BETWEEN_PARAGRAPHS_EMS);
            float indent = paragraph.listItem() ? theme.em(1) : 0;
            if (paragraph.listItem()) {
                placed.add(new PlacedSpan(new LessonText.Span(LessonText.Style.STRONG, "•"), 0, distanceFromTop));
            }
            x = indent;
            wordsOf(paragraph).forEach(word -> place(word, indent));
            distanceFromTop += theme.em(lineEms());
        }
    }

    /** A word can have several styles, such as code followed by a comma. */
    private static List<List<LessonText.Span>> wordsOf(LessonText.Paragraph paragraph) {
        List<List<LessonText.Span>> words = new ArrayList<>(List.of(new ArrayList<>()));
        for (LessonText.Span span : paragraph.spans()) {
            String[] pieces = span.text().split(" ", -1);
            for (int i = 0; i < pieces.length; i++) {
                if (i > 0) {
                    words.add(new ArrayList<>());
                }
                if (!pieces[i].isEmpty()) {
                    words.get(words.size() - 1).add(new LessonText.Span(span.style(), pieces[i]));
                }
            }
        }
        words.removeIf(List::isEmpty);
        return words;
    }

    private void place(List<LessonText.Span> word, float indent) {
        if (x + word.stream().mapToDouble(this::widthOf).sum() > maxWidth) {
            breakLine(indent);
        }
        for (LessonText.Span span : word) {
            // Only a word wider than the whole line is cut.
            for (String text : painter.wrap(span.text(), fontOf(span), maxWidth - indent)) {
                LessonText.Span piece = new LessonText.Span(span.style(), text);
                if (x + widthOf(piece) > maxWidth) {
                    breakLine(indent);
                }
                placed.add(new PlacedSpan(piece, x, distanceFromTop));
                x += widthOf(piece);
            }
        }
        x += theme.em(compact ? 0.24f : 0.29f);
    }

    private void breakLine(float indent) {
        distanceFromTop += x > indent ? theme.em(lineEms()) : 0;
        x = indent;
    }

    private float widthOf(LessonText.Span span) {
        return painter.textWidth(span.text(), fontOf(span));
    }

    private float lineEms() {
        return compact ? COMPACT_LINE_EMS : LINE_EMS;
    }

    private Fonts.Style fontOf(LessonText.Span span) {
        return switch (span.style()) {
            case PLAIN -> compact ? Fonts.Style.COMPACT : Fonts.Style.BODY;
            case STRONG -> compact ? Fonts.Style.SMALL : Fonts.Style.BOLD;
            case CODE -> Fonts.Style.MONO;
        };
    }

    @Override
    public void draw(Batch batch, float opacity) {
        for (PlacedSpan each : placed) {
            LessonText.Style style = each.span().style();
            Color colour = switch (style) {
                case PLAIN -> Colours.CHALK;
                case STRONG -> Colours.GOLD;
                case CODE -> Colours.ICE;
            };
            float y = getTop()
                    - each.distanceFromTop()
                    - theme.em(lineEms() / 2 + (style == LessonText.Style.CODE && !compact ? 0.08f : 0));
            painter.drawText(each.span().text(), fontOf(each.span()), getX() + each.x(), y, colour);
        }
    }

    @Override
    public float getPrefWidth() {
        return maxWidth;
    }

    @Override
    public float getPrefHeight() {
        return distanceFromTop;
    }
}
