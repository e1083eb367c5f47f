package patternkeep.view.lens.panes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import java.util.Comparator;
import java.util.List;
import patternkeep.lens.EventHistory;
import patternkeep.lens.events.EventImportance;
import patternkeep.lens.events.LensEvent;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.lens.model.LensEventBrowser;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Shows the recent events from left to right. A major event has its pattern's icon, and the others a short line. */
public final class EventTimelinePane extends LensPane {
    private final LensEventBrowser browser;

    public EventTimelinePane(GameServices services, LensEventBrowser browser) {
        super(services);
        this.browser = browser;
    }

    @Override
    protected void paint() {
        float y = getY() + getHeight() / 2;
        String oldest = browser.age(browser.history().firstStep()) + " ago";
        float left =
                painter.drawText(oldest, Fonts.Style.SMALL, getX() + theme.gap(4), y, Colours.MIST) + theme.em(1.2f);
        float nowX = getRight() - theme.gap(4) - painter.textWidth("now", Fonts.Style.SMALL);
        float width = nowX - theme.em(1.2f) - left;
        painter.drawText("now", Fonts.Style.SMALL, nowX, y, Colours.MIST);
        int stroke = painter.strokeWidth();
        painter.drawLine(left, y, width, Colours.STONE);
        List<LensEvent> events = browser.shown();
        // The events of one step overlap, and a click takes the first target. So the most important comes first.
        for (LensEvent event : events.stream()
                .sorted(Comparator.comparing(LensEvent::importance).reversed())
                .toList()) {
            float x = left + width * positionOf(event);
            float half = theme.em(event.importance() == EventImportance.MINOR ? 0.2f : 0.38f);
            Color colour = PatternStyle.of(event.pattern()).colour();
            painter.fill(x - stroke / 2f, y - half, stroke * 1.5f, 2 * half, colour);
            addClickTarget(new Rectangle(0, 0, theme.em(2), getHeight()).setCenter(x, y), () -> browser.choose(event));
        }
        paintIcons(events, left, width, y);
        if (browser.chosenIndex() >= 0) {
            LensEvent chosen = events.get(browser.chosenIndex());
            float x = left + width * positionOf(chosen);
            float side = Math.min(getHeight(), painter.iconSize() + theme.gap(12));
            painter.drawPlate(new Rectangle(0, 0, side, side).setCenter(x, y), Colours.SLATE, Colours.GOLD, 2);
            painter.drawIcon(PatternStyle.of(chosen.pattern()), x - painter.iconSize() / 2f, y);
        }
    }

    private float positionOf(LensEvent event) {
        EventHistory history = browser.history();
        return (event.step() - history.firstStep()) / Math.max(1f, history.endStep() - 1 - history.firstStep());
    }

    /** Of two icons that would overlap, the later one is drawn. */
    private void paintIcons(List<LensEvent> events, float left, float width, float y) {
        float size = painter.iconSize();
        float free = Float.MAX_VALUE;
        for (int i = events.size() - 1; i >= 0; i--) {
            LensEvent event = events.get(i);
            float x = left + width * positionOf(event) - size / 2;
            if (event.importance() == EventImportance.MAJOR && x + size <= free) {
                painter.fill(x, y - size / 2 - 1, size, size + 2, Colours.NIGHT);
                painter.drawIcon(PatternStyle.of(event.pattern()), x, y);
                free = x;
            }
        }
    }
}
