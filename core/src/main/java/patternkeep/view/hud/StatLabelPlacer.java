package patternkeep.view.hud;

import com.badlogic.gdx.math.Rectangle;
import java.util.ArrayList;
import java.util.List;

/** Places the stat labels of nearby enemies so that they do not overlap. The first label gets the best position. */
final class StatLabelPlacer {
    /** A higher label would be too far from its enemy. */
    private static final int MAX_LIFTS = 1;

    private final List<EnemyStatLabel> placed = new ArrayList<>();

    /** The boxes of the placed labels, in order. They are not copied, so each label needs its own. */
    private final List<Rectangle> boxes = new ArrayList<>();

    void clear() {
        placed.clear();
        boxes.clear();
    }

    /** Moves the box up to a free position. Returns false if there is none, or if an equal label is there. */
    boolean place(EnemyStatLabel label, Rectangle box) {
        for (int lifts = 0; lifts <= MAX_LIFTS; lifts++) {
            int other = firstOverlapping(box);
            if (other < 0) {
                placed.add(label);
                boxes.add(box);
                return true;
            }
            if (placed.get(other).equals(label)) {
                break;
            }
            box.y = boxes.get(other).y + boxes.get(other).height + 1;
        }
        return false;
    }

    private int firstOverlapping(Rectangle box) {
        for (int i = 0; i < placed.size(); i++) {
            if (boxes.get(i).overlaps(box)) {
                return i;
            }
        }
        return -1;
    }
}
