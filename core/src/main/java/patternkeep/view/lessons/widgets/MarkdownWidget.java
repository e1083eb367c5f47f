package patternkeep.view.lessons.widgets;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import patternkeep.learn.lessons.model.MarkdownBlock;
import patternkeep.learn.lessons.parser.MarkdownBlockParser;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** Shows Markdown in compact text, wrapped to a fixed width. */
public final class MarkdownWidget extends Table {
    private static final float INDENT_EMS = 1.2f;
    private static final int MAX_INDENTS = 4;

    public MarkdownWidget(GameServices services, String markdown, float maxWidth) {
        UiTheme theme = services.theme();
        for (MarkdownBlock block : MarkdownBlockParser.parse(markdown)) {
            Table row = new Table();
            float indent = Math.min(block.depth(), MAX_INDENTS) * theme.em(INDENT_EMS);
            Label marker = theme.label(block.marker(), Fonts.Style.SMALL, Colours.GOLD);
            marker.setAlignment(Align.right);
            float gap = block.depth() == 0 ? 0 : theme.em(0.3f);
            row.add(marker)
                    .size(indent - gap, theme.em(1.15f))
                    .pad(-theme.gap(2), 0, 0, gap)
                    .top();
            row.add(widgetFor(services, block, maxWidth - indent)).top();
            add(row).left().spaceTop(theme.em(spaceAboveEms(block))).row();
        }
    }

    private static float spaceAboveEms(MarkdownBlock block) {
        if (block.kind() == MarkdownBlock.Kind.HEADING) {
            return 0.7f;
        }
        return block.marker().isEmpty() ? 0.45f : 0.2f;
    }

    private static Actor widgetFor(GameServices services, MarkdownBlock block, float width) {
        return switch (block.kind()) {
            case PARAGRAPH -> StyledTextWidget.compact(services, block.text(), width);
            case HEADING -> new StyledTextWidget(services, block.text(), width);
            case JAVA_CODE -> CodeBlockWidget.ofJava(services, block.text().plainText(), width);
            case PREFORMATTED ->
                CodeBlockWidget.ofPlainText(services, block.text().plainText(), width);
        };
    }
}
