package patternkeep.view.hud;

import com.badlogic.gdx.math.Rectangle;
import java.util.ArrayList;
import java.util.List;

/** Finds room for the tags of enemies that stand close together. The first to ask keeps the best place. */
final class StatLabelPlacer {
    /** A tag any higher would no longer seem to belong to anyone. */
    private static final int MAX_LIFTS = 1;

    private final List<EnemyStatLabel> placed = new ArrayList<>();

    /** Of the tags that hang, in their order. Those beyond are left from earlier frames, to be used again. */
    private final List<Rectangle> boxes = new ArrayList<>();

    void clear() {
        placed.clear();
    }

    /** Lifts the box to where there is room. False if there is none, or if a tag that says the same is there. */
    boolean place(EnemyStatLabel label, Rectangle box) {
        for (int lifts = 0; lifts <= MAX_LIFTS; lifts++) {
            int other = firstOverlapping(box);
            if (other < 0) {
                remember(label, box);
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

    private void remember(EnemyStatLabel label, Rectangle box) {
        if (boxes.size() == placed.size()) {
            boxes.add(new Rectangle());
        }
        boxes.get(placed.size()).set(box);
        placed.add(label);
    }
}
