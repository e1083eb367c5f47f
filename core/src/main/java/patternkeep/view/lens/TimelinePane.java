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
    void paint() {
        float y = getY() + getHeight() / 2;
        String oldest = study.age(study.review().firstStep()) + " ago";
        float left = pen.write(oldest, Fonts.Style.SMALL, getX() + theme.gap(4), y, Ink.MIST) + theme.em(1.2f);
        float nowX = getRight() - theme.gap(4) - pen.width("now", Fonts.Style.SMALL);
        float width = nowX - theme.em(1.2f) - left;
        pen.write("now", Fonts.Style.SMALL, nowX, y, Ink.MIST);
        pen.fill(left, y - pen.stroke() / 2f, width, pen.stroke(), Ink.STONE);
        List<Mark> marks = study.shown();
        marks.stream().sorted(Comparator.comparing(Mark::importance)).forEach(mark -> {
            float x = left + width * shareOf(mark);
            paintMark(mark, x, y);
            target(new Rectangle(0, 0, theme.em(2), getHeight()).setCenter(x, y), () -> study.choose(mark));
        });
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

    private void paintMark(Mark mark, float x, float y) {
        Emblem emblem = Emblem.of(mark.pattern());
        if (mark.importance() == Importance.MAJOR) {
            pen.icon(emblem, x - pen.iconSize() / 2f, y);
        } else {
            float half = theme.em(mark.importance() == Importance.NOTABLE ? 0.38f : 0.2f);
            pen.fill(x - pen.stroke() / 2f, y - half, pen.stroke() * 1.5f, 2 * half, emblem.colour());
        }
    }
}
