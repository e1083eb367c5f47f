package patternkeep.view.lessons.widgets;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.MarkdownBlock;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** Shows a Markdown table. If its columns cannot stand side by side, each row becomes a list of named values. */
final class TextTableWidget extends Table {
    private static final float MIN_PICTURE_EMS = 4;
    private static final float MAX_UNCUT_WORD_EMS = 14;

    private final GameServices services;
    private final UiTheme theme;
    private final boolean compact;

    /** The width that some text needs at least, and the width at which no line of it wraps. */
    private record Widths(float least, float unwrapped) {
        static final Widths NONE = new Widths(0, 0);

        Widths max(Widths other) {
            return new Widths(Math.max(least, other.least), Math.max(unwrapped, other.unwrapped));
        }
    }

    TextTableWidget(GameServices services, MarkdownBlock.TextTable table, float maxWidth, boolean compact) {
        this.services = services;
        this.compact = compact;
        theme = services.theme();
        List<List<LessonText>> rows = new ArrayList<>(table.rows());
        rows.set(
                0,
                rows.get(0).stream()
                        .map(cell -> cell.with(LessonText.Style.STRONG))
                        .toList());
        // The background shows between the cells, as the table's lines.
        setBackground(theme.background(Colours.SLATE));
        pad(line()).defaults().space(line()).fill();
        List<Widths> columns = IntStream.range(0, table.columns().size())
                .mapToObj(i -> rows.stream().map(row -> widthsOf(row.get(i))).reduce(Widths.NONE, Widths::max))
                .toList();
        float room = maxWidth - line() - columns.size() * (2 * padding() + line());
        float least = (float) columns.stream().mapToDouble(Widths::least).sum();
        float unwrapped =
                (float) columns.stream().mapToDouble(Widths::unwrapped).sum();
        if (least > room) {
            addAsLists(rows, maxWidth - 2 * (line() + padding()));
        } else {
            float share = unwrapped <= room ? 1 : (room - least) / (unwrapped - least);
            addAsGrid(
                    table.columns(),
                    rows,
                    columns.stream()
                            .map(column -> (int) (column.least() + share * (column.unwrapped() - column.least())))
                            .toList());
        }
    }

    private int line() {
        return theme.gap(1);
    }

    private int padding() {
        return theme.gap(7);
    }

    private Widths widthsOf(LessonText cell) {
        Widths widths = Widths.NONE;
        for (MarkdownBlock block : cell.blocks()) {
            if (block instanceof MarkdownBlock.Paragraph paragraph) {
                ParagraphLayout lines =
                        new ParagraphWidget(services, paragraph.spans(), Float.MAX_VALUE, compact).lines();
                widths = widths.max(new Widths(
                        Math.min(lines.widestWord(), theme.em(MAX_UNCUT_WORD_EMS)) + 1, lines.widestLine() + 1));
            } else if (block instanceof MarkdownBlock.Picture picture) {
                int least = theme.em(MIN_PICTURE_EMS);
                widths = widths.max(new Widths(
                        least, Math.max(least, theme.gap(picture.file().width()))));
            }
        }
        return widths;
    }

    private void addAsGrid(
            List<MarkdownBlock.ColumnAlignment> alignments, List<List<LessonText>> rows, List<Integer> widths) {
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < widths.size(); x++) {
                LessonText text = rows.get(y).get(x);
                Table cell = cell(y == 0 ? Colours.SHADOW : Colours.DUSK);
                cell.add(new StyledTextWidget(
                        services, text, Math.min(widths.get(x), widthsOf(text).unwrapped()), compact, 0));
                cell.align(
                        switch (alignments.get(x)) {
                            case LEFT -> Align.topLeft;
                            case CENTRE -> Align.top;
                            case RIGHT -> Align.topRight;
                        });
                add(cell).width(widths.get(x) + 2 * padding());
            }
            row();
        }
    }

    private void addAsLists(List<List<LessonText>> rows, float width) {
        List<LessonText> header = rows.get(0);
        for (List<LessonText> values : rows.size() == 1 ? rows : rows.subList(1, rows.size())) {
            Table cell = cell(Colours.DUSK);
            for (int x = 0; x < header.size(); x++) {
                boolean named = rows.size() > 1 && !header.get(x).isEmpty();
                LessonText text =
                        named ? values.get(x).withBoldPrefix(header.get(x).plainText() + ": ") : values.get(x);
                cell.add(new StyledTextWidget(services, text, width, compact, 0))
                        .row();
            }
            add(cell).row();
        }
    }

    private Table cell(Color colour) {
        Table cell = new Table();
        cell.setBackground(theme.background(colour));
        return cell.pad(theme.gap(3), padding(), theme.gap(3), padding());
    }
}
