package patternkeep.view.lessons.widgets;

import java.util.ArrayList;
import java.util.List;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.LensPane;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.MouseWheelTarget;

/** Shows what the page's script has printed so far. It scrolls to the newest line. */
public final class LessonScriptOutputPane extends LensPane implements MouseWheelTarget {
    public static final float ROW_EMS = 1.15f;

    private final LessonScriptPlayback runPlayer;
    private final String placeholder;
    private final Fonts.Style font;

    public LessonScriptOutputPane(
            GameServices services, LessonScriptPlayback runPlayer, String placeholder, Fonts.Style font) {
        super(services);
        this.font = font;
        this.runPlayer = runPlayer;
        this.placeholder = placeholder;
    }

    @Override
    public void onWheel(int right, int down) {
        scroll(down);
    }

    @Override
    protected void paint() {
        float margin = theme.gap(8);
        List<String> rows = new ArrayList<>();
        List<Integer> lineStarts = new ArrayList<>();
        for (String line : runPlayer.output()) {
            lineStarts.add(rows.size());
            String indent = "";
            for (String row : painter.wrap(line, font, getWidth() - 2 * margin - theme.em(1))) {
                rows.add(indent + row);
                indent = "  ";
            }
        }
        if (rows.isEmpty()) {
            paintNote(runPlayer.hasBegun() ? "" : placeholder);
        }
        float height = theme.em(ROW_EMS);
        int fit = Math.max(1, (int) (getHeight() / height));
        // The end of an older line, without its start, would look like part of the newest one.
        int newest = rows.size() - fit;
        int top =
                lineStarts.stream().filter(start -> start >= newest).findFirst().orElse(newest);
        int first = scrolledFrom(top, top);
        int shown = Math.min(fit, rows.size() - first);
        for (int i = 0; i < shown; i++) {
            float y = getTop() - (i + 0.5f) * height - theme.gap(2);
            painter.drawText(rows.get(first + i), font, getX() + margin, y, Colours.CHALK);
        }
        paintScrollBar(first, shown, rows.size(), getHeight());
    }
}
