package patternkeep.view.lessons;

import java.util.List;
import java.util.stream.Stream;
import patternkeep.view.art.Ink;
import patternkeep.view.lens.Pane;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;

/** What a run has said so far. It follows the newest line. */
final class OutputPane extends Pane {
    static final float ROW_EMS = 1.15f;

    private final Theatre theatre;
    private final String placeholder;

    OutputPane(Shell shell, Theatre theatre, String placeholder) {
        super(shell);
        this.theatre = theatre;
        this.placeholder = placeholder;
    }

    @Override
    protected void paint() {
        float margin = theme.gap(8);
        List<String> rows = theatre.said().stream()
                .flatMap(line -> hanging(pen.wrapped(line, Fonts.Style.MONO, getWidth() - 2 * margin - theme.em(1))))
                .toList();
        if (rows.isEmpty()) {
            paintNote(theatre.hasBegun() ? "" : placeholder);
        }
        float height = theme.em(ROW_EMS);
        int fit = Math.max(1, (int) (getHeight() / height));
        int first = scrolledFrom(rows.size() - fit, rows.size() - fit);
        int shown = Math.min(fit, rows.size() - first);
        for (int i = 0; i < shown; i++) {
            pen.write(
                    rows.get(first + i),
                    Fonts.Style.MONO,
                    getX() + margin,
                    getTop() - (i + 0.5f) * height - theme.gap(2),
                    Ink.CHALK);
        }
        paintScrollBar(first, shown, rows.size(), getHeight());
    }

    private static Stream<String> hanging(List<String> rows) {
        return Stream.concat(Stream.of(rows.get(0)), rows.stream().skip(1).map(row -> "  " + row));
    }
}
