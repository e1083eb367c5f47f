package patternkeep.view.lessons;

import java.util.ArrayList;
import java.util.List;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.LensPane;
import patternkeep.view.lessons.widgets.LessonScriptPlayback;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Shows what the page's script has printed so far. It scrolls to the newest line. */
final class LessonScriptOutputPane extends LensPane {
    static final float ROW_EMS = 1.15f;

    private final LessonScriptPlayback runPlayer;
    private final String placeholder;

    LessonScriptOutputPane(GameServices services, LessonScriptPlayback runPlayer, String placeholder) {
        super(services);
        this.runPlayer = runPlayer;
        this.placeholder = placeholder;
    }

    @Override
    protected void paint() {
        float margin = theme.gap(8);
        List<String> rows = new ArrayList<>();
        for (String line : runPlayer.output()) {
            String indent = "";
            for (String row : painter.wrap(line, Fonts.Style.MONO, getWidth() - 2 * margin - theme.em(1))) {
                rows.add(indent + row);
                indent = "  ";
            }
        }
        if (rows.isEmpty()) {
            paintNote(runPlayer.hasBegun() ? "" : placeholder);
        }
        float height = theme.em(ROW_EMS);
        int fit = Math.max(1, (int) (getHeight() / height));
        int first = scrolledFrom(rows.size() - fit, rows.size() - fit);
        int shown = Math.min(fit, rows.size() - first);
        for (int i = 0; i < shown; i++) {
            float y = getTop() - (i + 0.5f) * height - theme.gap(2);
            painter.drawText(rows.get(first + i), Fonts.Style.MONO, getX() + margin, y, Colours.CHALK);
        }
        paintScrollBar(first, shown, rows.size(), getHeight());
    }
}
