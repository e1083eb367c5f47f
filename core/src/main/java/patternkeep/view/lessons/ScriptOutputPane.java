package patternkeep.view.lessons;

import java.util.List;
import java.util.stream.Stream;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.LensPane;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Shows what the page's script has printed so far. It scrolls to the newest line. */
final class ScriptOutputPane extends LensPane {
    static final float ROW_EMS = 1.15f;

    private final ScriptRunPlayer runPlayer;
    private final String placeholder;

    ScriptOutputPane(GameServices services, ScriptRunPlayer runPlayer, String placeholder) {
        super(services);
        this.runPlayer = runPlayer;
        this.placeholder = placeholder;
    }

    @Override
    protected void paint() {
        float margin = theme.gap(8);
        List<String> rows = runPlayer.output().stream()
                .flatMap(line ->
                        withHangingIndent(painter.wrap(line, Fonts.Style.MONO, getWidth() - 2 * margin - theme.em(1))))
                .toList();
        if (rows.isEmpty()) {
            paintNote(runPlayer.hasBegun() ? "" : placeholder);
        }
        float height = theme.em(ROW_EMS);
        int fit = Math.max(1, (int) (getHeight() / height));
        int first = scrolledFrom(rows.size() - fit, rows.size() - fit);
        int shown = Math.min(fit, rows.size() - first);
        for (int i = 0; i < shown; i++) {
            painter.drawText(
                    rows.get(first + i),
                    Fonts.Style.MONO,
                    getX() + margin,
                    getTop() - (i + 0.5f) * height - theme.gap(2),
                    Colours.CHALK);
        }
        paintScrollBar(first, shown, rows.size(), getHeight());
    }

    private static Stream<String> withHangingIndent(List<String> rows) {
        return Stream.concat(Stream.of(rows.get(0)), rows.stream().skip(1).map(row -> "  " + row));
    }
}
