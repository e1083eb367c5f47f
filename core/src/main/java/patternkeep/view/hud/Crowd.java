package patternkeep.view.hud;

import com.badlogic.gdx.math.Rectangle;
import java.util.ArrayList;
import java.util.List;

/** Finds room for the tags of enemies that stand close together. The first to ask keeps the best place. */
final class Crowd {
    /** A tag any higher would no longer seem to belong to anyone. */
    private static final int MOST_CLIMBS = 1;

    private final List<StatTag> hung = new ArrayList<>();

    /** Of the tags that hang, in their order. Those beyond are left from earlier frames, to be used again. */
    private final List<Rectangle> boxes = new ArrayList<>();

    void clear() {
        hung.clear();
    }

    /** Lifts the box to where there is room. False if there is none, or if a tag that says the same is there. */
    boolean hang(StatTag tag, Rectangle box) {
        for (int climbs = 0; climbs <= MOST_CLIMBS; climbs++) {
            int other = firstUnder(box);
            if (other < 0) {
                keep(tag, box);
                return true;
            }
            if (hung.get(other).equals(tag)) {
                break;
            }
            box.y = boxes.get(other).y + boxes.get(other).height + 1;
        }
        return false;
    }

    private int firstUnder(Rectangle box) {
        for (int i = 0; i < hung.size(); i++) {
            if (boxes.get(i).overlaps(box)) {
                return i;
            }
        }
        return -1;
    }

    private void keep(StatTag tag, Rectangle box) {
        if (boxes.size() == hung.size()) {
            boxes.add(new Rectangle());
        }
        boxes.get(hung.size()).set(box);
        hung.add(tag);
    }
}
