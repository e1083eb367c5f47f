package patternkeep.view.lens.panes;

import com.badlogic.gdx.math.Rectangle;
import java.util.List;
import patternkeep.lens.events.LensEvent;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.lens.model.LensEventBrowser;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Lists the descriptions of the events around the chosen one, in order. */
public final class EventListPane extends LensPane {
    private final LensEventBrowser browser;
    private int chosen;

    public EventListPane(GameServices services, LensEventBrowser browser) {
        super(services);
        this.browser = browser;
    }

    @Override
    protected void paint() {
        List<LensEvent> events = browser.shown();
        if (events.isEmpty()) {
            paintNote("There is no recent event of this kind.");
            return;
        }
        if (chosen != browser.chosenIndex()) {
            chosen = browser.chosenIndex();
            resetScroll();
        }
        int natural = firstBefore(Math.min(chosen + 1, events.size() - 1));
        int first = scrolledFrom(Math.min(natural, chosen), firstBefore(events.size() - 1));
        float top = getTop();
        int next = first;
        for (; next < events.size() && (next == first || top - heightOf(events.get(next)) >= getY()); next++) {
            LensEvent event = events.get(next);
            top -= heightOf(event);
            paintRow(event, new Rectangle(getX(), top, getWidth(), heightOf(event)), next == chosen);
        }
        paintScrollBar(first, next - first, events.size(), getHeight());
    }

    /** The earliest event that is still in view when this one is the last. */
    private int firstBefore(int last) {
        int first = last;
        float used = heightOf(browser.shown().get(last));
        while (first > 0 && used + heightOf(browser.shown().get(first - 1)) <= getHeight()) {
            used += heightOf(browser.shown().get(--first));
        }
        return first;
    }

    private float indent() {
        return painter.iconSize() + theme.gap(14);
    }

    private List<String> linesOf(LensEvent event) {
        float room =
                getWidth() - indent() - painter.textWidth(browser.age(event.step()), Fonts.Style.SMALL) - theme.gap(16);
        return painter.wrap(event.description(), Fonts.Style.SMALL, room);
    }

    private float heightOf(LensEvent event) {
        return theme.em(0.95f) * linesOf(event).size() + theme.em(0.22f);
    }

    private void paintRow(LensEvent event, Rectangle row, boolean selected) {
        if (selected) {
            painter.fill(row.x, row.y, row.width, row.height, Colours.SLATE);
            painter.fill(row.x, row.y, theme.gap(4), row.height, Colours.GOLD);
        }
        float y = row.y + row.height - theme.em(0.58f);
        painter.drawIcon(PatternStyle.of(event.pattern()), row.x + theme.gap(8), y);
        String age = browser.age(event.step());
        float ageX = getRight() - theme.gap(9) - painter.textWidth(age, Fonts.Style.SMALL);
        painter.drawText(age, Fonts.Style.SMALL, ageX, y, Colours.withOpacity(Colours.MIST, 0.75f));
        for (String line : linesOf(event)) {
            painter.drawText(line, Fonts.Style.SMALL, row.x + indent(), y, selected ? Colours.CHALK : Colours.MIST);
            y -= theme.em(0.95f);
        }
        addClickTarget(row, () -> browser.choose(event));
    }
}
