package patternkeep.view.lessons.widgets;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import patternkeep.io.BadInputException;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.LessonText.Span;
import patternkeep.learn.lessons.model.LessonText.Style;
import patternkeep.learn.lessons.model.MarkdownBlock;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** Shows the Markdown of a lesson or an exercise, wrapped to a fixed width. */
public final class StyledTextWidget extends Table {
    private static final List<String> BULLETS = List.of("•", "◦", "–");
    /** Deeper lists and quotes are not indented further, so that their text still has room. */
    private static final float MIN_TEXT_EMS = 7;

    private static final int LOWEST_UNDERLINED_HEADING = 3;

    private final GameServices services;
    private final UiTheme theme;
    private final float maxWidth;
    private final boolean compact;
    private final int listDepth;

    public StyledTextWidget(GameServices services, LessonText text, float maxWidth) {
        this(services, text, maxWidth, false, 0);
    }

    StyledTextWidget(GameServices services, LessonText text, float maxWidth, boolean compact, int listDepth) {
        this.services = services;
        this.maxWidth = maxWidth;
        this.compact = compact;
        this.listDepth = listDepth;
        theme = services.theme();
        top().left();
        for (MarkdownBlock block : text.blocks()) {
            add(widgetFor(block))
                    .left()
                    .spaceTop(theme.em(spaceAboveEms(block)))
                    .row();
        }
    }

    /** Smaller text, for a screen that has many panes. */
    public static StyledTextWidget compact(GameServices services, LessonText text, float maxWidth) {
        return new StyledTextWidget(services, text, maxWidth, true, 0);
    }

    private float spaceAboveEms(MarkdownBlock block) {
        if (block instanceof MarkdownBlock.Subheading) {
            return compact ? 0.7f : 0.9f;
        }
        return listDepth > 0 || block instanceof MarkdownBlock.ItemList ? 0.25f : 0.45f;
    }

    private Actor widgetFor(MarkdownBlock block) {
        if (block instanceof MarkdownBlock.Paragraph paragraph) {
            return new ParagraphWidget(services, paragraph.spans(), maxWidth, compact);
        } else if (block instanceof MarkdownBlock.Subheading heading) {
            return heading(heading);
        } else if (block instanceof MarkdownBlock.CodeBlock code) {
            return code.isJava()
                    ? CodeBlockWidget.ofJava(services, code.code(), maxWidth)
                    : CodeBlockWidget.ofPlainText(services, code.code(), maxWidth);
        } else if (block instanceof MarkdownBlock.ItemList list) {
            return list(list);
        } else if (block instanceof MarkdownBlock.Quote quote) {
            return quote(quote);
        } else if (block instanceof MarkdownBlock.TextTable table) {
            return new TextTableWidget(services, table, maxWidth, compact);
        } else if (block instanceof MarkdownBlock.Picture picture) {
            return picture(picture);
        }
        Table rule = new Table();
        rule.add(new Image(theme.background(Colours.STONE)))
                .size(maxWidth, theme.gap(2))
                .pad(theme.gap(4), 0, theme.gap(4), 0);
        return rule;
    }

    private Actor heading(MarkdownBlock.Subheading heading) {
        Table box = new Table();
        List<Span> spans =
                heading.words().mapSpans(span -> span.with(Style.STRONG)).spans();
        box.add(new ParagraphWidget(services, spans, maxWidth, false)).row();
        if (!compact && heading.level() <= LOWEST_UNDERLINED_HEADING) {
            box.add(new Image(theme.background(Colours.SLATE))).size(maxWidth, theme.gap(2));
        }
        return box;
    }

    private Actor list(MarkdownBlock.ItemList list) {
        int count = list.items().size();
        float markerWidth = new PanePainter(services).textWidth(markerOf(list, count - 1), Fonts.Style.BOLD);
        float indent = Math.max(theme.em(1), markerWidth + theme.em(0.45f));
        boolean indents = maxWidth - indent >= theme.em(MIN_TEXT_EMS);
        Table items = new Table();
        for (int i = 0; i < count; i++) {
            LessonText item = list.items().get(i);
            String marker = markerOf(list, i);
            items.row().top().spaceTop(theme.em(0.25f));
            if (indents) {
                items.add(new ParagraphWidget(services, List.of(new Span(Style.STRONG, marker)), indent, compact));
                items.add(new StyledTextWidget(services, item, maxWidth - indent, compact, listDepth + 1));
            } else {
                items.add(new StyledTextWidget(
                        services, item.withBoldPrefix(marker + " "), maxWidth, compact, listDepth + 1));
            }
        }
        return items;
    }

    private String markerOf(MarkdownBlock.ItemList list, int index) {
        return list.firstNumber().isPresent()
                ? (list.firstNumber().getAsInt() + index) + "."
                : BULLETS.get(listDepth % BULLETS.size());
    }

    private Actor quote(MarkdownBlock.Quote quote) {
        int bar = theme.gap(3);
        int gap = maxWidth > theme.em(MIN_TEXT_EMS) ? theme.gap(10) : 0;
        Table box = new Table();
        box.add(new Image(theme.background(Colours.STONE)))
                .width(bar)
                .minHeight(0)
                .prefHeight(0)
                .fillY()
                .padRight(gap);
        box.add(new StyledTextWidget(services, quote.text(), maxWidth - bar - gap, compact, listDepth));
        return box;
    }

    private Actor picture(MarkdownBlock.Picture picture) {
        Table box = new Table();
        box.defaults().left().space(theme.gap(3));
        try {
            box.add(new PictureWidget(theme, picture.file(), maxWidth)).row();
        } catch (BadInputException error) {
            box.add(caption("[" + picture.file().describe(error) + "]")).row();
        }
        if (!picture.description().isEmpty()) {
            box.add(caption(picture.description()));
        }
        return box;
    }

    private Actor caption(String text) {
        return new ParagraphWidget(services, List.of(new Span(Style.EMPHASIS, text)), maxWidth, true);
    }

    @Override
    public float getPrefWidth() {
        return maxWidth;
    }
}
