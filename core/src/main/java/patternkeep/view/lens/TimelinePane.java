package patternkeep.view.lens;

import com.badlogic.gdx.math.Rectangle;
import java.util.Comparator;
import java.util.List;
import patternkeep.tools.lens.Review;
import patternkeep.tools.lens.marks.Importance;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.view.art.Emblem;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;

/** The recent past from left to right. What matters most has its pattern's icon; the rest are ticks on the line. */
final class TimelinePane extends Pane {
    private final Study study;

    TimelinePane(Shell shell, Study study) {
        super(shell);
        this.study = study;
    }

    @Override
    protected void paint() {
        float y = getY() + getHeight() / 2;
        String oldest = study.age(study.review().firstStep()) + " ago";
        float left = pen.write(oldest, Fonts.Style.SMALL, getX() + theme.gap(4), y, Ink.MIST) + theme.em(1.2f);
        float nowX = getRight() - theme.gap(4) - pen.width("now", Fonts.Style.SMALL);
        float width = nowX - theme.em(1.2f) - left;
        pen.write("now", Fonts.Style.SMALL, nowX, y, Ink.MIST);
        pen.fill(left, y - pen.stroke() / 2f, width, pen.stroke(), Ink.STONE);
        List<Mark> marks = study.shown();
        // Marks of one step lie on one spot, and a click there takes the first target: the most important.
        for (Mark mark : marks.stream()
                .sorted(Comparator.comparing(Mark::importance).reversed())
                .toList()) {
            float x = left + width * shareOf(mark);
            float half = theme.em(mark.importance() == Importance.MINOR ? 0.2f : 0.38f);
            pen.fill(
                    x - pen.stroke() / 2f,
                    y - half,
                    pen.stroke() * 1.5f,
                    2 * half,
                    Emblem.of(mark.pattern()).colour());
            target(new Rectangle(0, 0, theme.em(2), getHeight()).setCenter(x, y), () -> study.choose(mark));
        }
        paintIcons(marks, left, width, y);
        if (study.chosenIndex() >= 0) {
            Mark chosen = marks.get(study.chosenIndex());
            float x = left + width * shareOf(chosen);
            float side = Math.min(getHeight(), pen.iconSize() + theme.gap(12));
            pen.plate(new Rectangle(0, 0, side, side).setCenter(x, y), Ink.SLATE, Ink.GOLD, 2);
            pen.icon(Emblem.of(chosen.pattern()), x - pen.iconSize() / 2f, y);
        }
    }

    private float shareOf(Mark mark) {
        Review review = study.review();
        return (mark.step() - review.firstStep()) / Math.max(1f, review.endStep() - 1 - review.firstStep());
    }

    /** Of two icons that would overlap, the later one is drawn. */
    private void paintIcons(List<Mark> marks, float left, float width, float y) {
        float size = pen.iconSize();
        float free = Float.MAX_VALUE;
        for (int i = marks.size() - 1; i >= 0; i--) {
            Mark mark = marks.get(i);
            float x = left + width * shareOf(mark) - size / 2;
            if (mark.importance() == Importance.MAJOR && x + size <= free) {
                pen.fill(x, y - size / 2 - 1, size, size + 2, Ink.NIGHT);
                pen.icon(Emblem.of(mark.pattern()), x, y);
                free = x;
            }
        }
    }
}
