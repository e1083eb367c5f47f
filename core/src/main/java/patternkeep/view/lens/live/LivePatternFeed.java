package patternkeep.view.lens.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import patternkeep.lens.events.EventImportance;
import patternkeep.lens.events.LensEvent;

/** The few patterns that fired last. Each has one line at most, which stays long enough to be read. */
public final class LivePatternFeed {
    static final int MAX_LINES = 3;
    static final float SECONDS_SHOWN = 3;
    private static final float SECONDS_TO_READ = 1.2f;

    private final List<Line> lines = new ArrayList<>();

    record Line(LensEvent event, float age) {}

    public void add(LensEvent event) {
        if (event.importance() == EventImportance.MINOR) {
            return;
        }
        int same = lines.stream().map(line -> line.event().pattern()).toList().indexOf(event.pattern());
        if (same < 0 && lines.size() < MAX_LINES) {
            lines.add(new Line(event, 0));
            return;
        }
        int place = same >= 0 ? same : lines.indexOf(Collections.max(lines, Comparator.comparing(Line::age)));
        if (lines.get(place).age() >= SECONDS_TO_READ) {
            lines.set(place, new Line(event, 0));
        }
    }

    public void update(float seconds) {
        for (int i = 0; i < lines.size(); i++) {
            lines.set(i, new Line(lines.get(i).event(), lines.get(i).age() + seconds));
        }
        lines.removeIf(line -> line.age() >= SECONDS_SHOWN);
    }

    public void clear() {
        lines.clear();
    }

    List<Line> lines() {
        return lines;
    }
}
