package patternkeep.view.lens;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import patternkeep.tools.lens.marks.Importance;
import patternkeep.tools.lens.marks.Mark;

/** The few patterns that fired last. A pattern has one line at most, and a line stays long enough to be read. */
final class Ticker {
    static final int MOST_LINES = 3;
    static final float SECONDS_SHOWN = 3;
    private static final float SECONDS_TO_READ = 1.2f;

    private final List<Line> lines = new ArrayList<>();

    record Line(Mark mark, float age) {}

    void hear(Mark mark) {
        if (mark.importance() == Importance.MINOR) {
            return;
        }
        int same = lines.stream().map(line -> line.mark().pattern()).toList().indexOf(mark.pattern());
        if (same < 0 && lines.size() < MOST_LINES) {
            lines.add(new Line(mark, 0));
            return;
        }
        int place = same >= 0 ? same : lines.indexOf(Collections.max(lines, Comparator.comparing(Line::age)));
        if (lines.get(place).age() >= SECONDS_TO_READ) {
            lines.set(place, new Line(mark, 0));
        }
    }

    void update(float seconds) {
        for (int i = 0; i < lines.size(); i++) {
            lines.set(i, new Line(lines.get(i).mark(), lines.get(i).age() + seconds));
        }
        lines.removeIf(line -> line.age() >= SECONDS_SHOWN);
    }

    void clear() {
        lines.clear();
    }

    List<Line> lines() {
        return lines;
    }
}
