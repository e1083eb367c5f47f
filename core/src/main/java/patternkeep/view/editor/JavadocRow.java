package patternkeep.view.editor;

import com.badlogic.gdx.graphics.Color;
import java.util.ArrayList;
import java.util.List;
import patternkeep.view.art.Colours;
import patternkeep.view.editor.javadoc.JavadocPage;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.ui.Fonts;

/**
 * One row of a Javadoc page, wrapped to the pane's width.
 *
 * @param link the index of the block, if that is a link, and otherwise {@link #NO_LINK}
 */
record JavadocRow(String text, float indent, Fonts.Style font, Color colour, int link) {
    static final int NO_LINK = -1;

    private static final JavadocRow BLANK = new JavadocRow("", 0, Fonts.Style.COMPACT, Colours.CHALK, NO_LINK);

    static List<JavadocRow> wrap(List<JavadocPage.Block> blocks, PanePainter painter, float width) {
        List<JavadocRow> rows = new ArrayList<>();
        float step = painter.textWidth("00", Fonts.Style.MONO);
        for (int i = 0; i < blocks.size(); i++) {
            JavadocPage.Block block = blocks.get(i);
            if (i > 0 && needsGap(blocks.get(i - 1), block)) {
                rows.add(BLANK);
            }
            boolean isCode = block.style() == JavadocPage.Style.CODE;
            float indent = block.style() == JavadocPage.Style.DETAIL ? step : 0;
            for (String line : painter.wrap(block.text(), fontOf(block), width - (isCode ? step : indent))) {
                rows.add(new JavadocRow(
                        line,
                        indent,
                        fontOf(block),
                        colourOf(block),
                        block.link().isPresent() ? i : NO_LINK));
                indent = isCode ? step : indent;
            }
        }
        return rows;
    }

    private static boolean needsGap(JavadocPage.Block above, JavadocPage.Block block) {
        boolean example =
                block.style() == JavadocPage.Style.CODE && block.link().isEmpty();
        return block.style() == JavadocPage.Style.HEADING
                || (block.style() != above.style() && (example || block.style() == JavadocPage.Style.TEXT));
    }

    private static Fonts.Style fontOf(JavadocPage.Block block) {
        return switch (block.style()) {
            case HEADING -> Fonts.Style.SMALL;
            case TEXT, DETAIL -> Fonts.Style.COMPACT;
            case CODE -> Fonts.Style.MONO;
        };
    }

    private static Color colourOf(JavadocPage.Block block) {
        return switch (block.style()) {
            case HEADING -> Colours.AMBER;
            case TEXT -> Colours.CHALK;
            case DETAIL -> Colours.MIST;
            case CODE -> block.link().isPresent() ? Colours.ICE : Colours.MOSS;
        };
    }
}
