package patternkeep.view.lens;

import com.badlogic.gdx.math.Rectangle;
import java.util.List;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.view.art.Emblem;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;

/** What happened, in plain words and in order, around the chosen event. */
final class EventsPane extends Pane {
    private final Study study;
    private int chosen;

    EventsPane(Shell shell, Study study) {
        super(shell);
        this.study = study;
    }

    @Override
    protected void paint() {
        List<Mark> marks = study.shown();
        if (marks.isEmpty()) {
            paintNote("Nothing of this kind has happened lately.");
            return;
        }
        if (chosen != study.chosenIndex()) {
            chosen = study.chosenIndex();
            follow();
        }
        int natural = firstBefore(Math.min(chosen + 1, marks.size() - 1));
        int first = scrolledFrom(Math.min(natural, chosen), firstBefore(marks.size() - 1));
        float top = getTop();
        int next = first;
        for (; next < marks.size() && (next == first || top - heightOf(marks.get(next)) >= getY()); next++) {
            Mark mark = marks.get(next);
            top -= heightOf(mark);
            paintRow(mark, new Rectangle(getX(), top, getWidth(), heightOf(mark)), next == chosen);
        }
        paintScrollBar(first, next - first, marks.size(), getHeight());
    }

    /** The earliest mark that is still in view when this one is the last. */
    private int firstBefore(int last) {
        int first = last;
        float used = heightOf(study.shown().get(last));
        while (first > 0 && used + heightOf(study.shown().get(first - 1)) <= getHeight()) {
            used += heightOf(study.shown().get(--first));
        }
        return first;
    }

    private float indent() {
        return pen.iconSize() + theme.gap(14);
    }

    private List<String> linesOf(Mark mark) {
        float room = getWidth() - indent() - pen.width(study.age(mark.step()), Fonts.Style.SMALL) - theme.gap(16);
        return pen.wrapped(mark.words(), Fonts.Style.SMALL, room);
    }

    private float heightOf(Mark mark) {
        return theme.em(0.95f) * linesOf(mark).size() + theme.em(0.22f);
    }

    private void paintRow(Mark mark, Rectangle row, boolean lit) {
        if (lit) {
            pen.fill(row.x, row.y, row.width, row.height, Ink.SLATE);
            pen.fill(row.x, row.y, theme.gap(4), row.height, Ink.GOLD);
        }
        float y = row.y + row.height - theme.em(0.58f);
        pen.icon(Emblem.of(mark.pattern()), row.x + theme.gap(8), y);
        String age = study.age(mark.step());
        pen.write(
                age,
                Fonts.Style.SMALL,
                getRight() - theme.gap(9) - pen.width(age, Fonts.Style.SMALL),
                y,
                Ink.faded(Ink.MIST, 0.75f));
        for (String line : linesOf(mark)) {
            pen.write(line, Fonts.Style.SMALL, row.x + indent(), y, lit ? Ink.CHALK : Ink.MIST);
            y -= theme.em(0.95f);
        }
        target(row, () -> study.choose(mark));
    }
}
