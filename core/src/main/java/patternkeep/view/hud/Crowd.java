package patternkeep.view.hud;

import com.badlogic.gdx.math.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds room for the tags of enemies that stand close together. The first to ask keeps the best place. */
final class Crowd {
    /** A tag any higher would no longer seem to belong to anyone. */
    private static final int MOST_CLIMBS = 1;

    private final List<Hung> hung = new ArrayList<>();

    private record Hung(Rectangle box, StatTag tag) {}

    /** Empty if there is no room, or if a tag that says the same is there already. */
    Optional<Rectangle> hang(StatTag tag, Rectangle wanted) {
        Rectangle box = new Rectangle(wanted);
        for (int climbs = 0; climbs <= MOST_CLIMBS; climbs++) {
            Optional<Hung> other =
                    hung.stream().filter(each -> each.box().overlaps(box)).findFirst();
            if (other.isEmpty()) {
                hung.add(new Hung(box, tag));
                return Optional.of(box);
            }
            if (other.get().tag().equals(tag)) {
                break;
            }
            box.y = other.get().box().y + other.get().box().height + 1;
        }
        return Optional.empty();
    }
}
