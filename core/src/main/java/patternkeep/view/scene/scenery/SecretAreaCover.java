package patternkeep.view.scene.scenery;

import com.badlogic.gdx.math.GridPoint2;
import com.badlogic.gdx.math.MathUtils;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import patternkeep.rules.physics.Body;

/** A group of tiles that hides a secret area. They fade together when the player touches them. Row 0 is the bottom. */
final class SecretAreaCover {
    private static final double REACH_TILES = 0.6;
    private static final float FADE_PER_TICK = 0.05f;

    /** The tiles stay faintly visible, so that the player sees that the area was hidden. */
    private static final float MIN_OPACITY = 0.12f;

    private final Set<GridPoint2> cells = new HashSet<>();
    private final GridPoint2 lookupKey = new GridPoint2();
    private float opacity = 1;

    private SecretAreaCover() {}

    /** Cells that share a side belong to one cover. */
    static List<SecretAreaCover> groupsOf(Set<GridPoint2> cells) {
        Set<GridPoint2> remaining = new HashSet<>(cells);
        List<SecretAreaCover> covers = new ArrayList<>();
        while (!remaining.isEmpty()) {
            SecretAreaCover cover = new SecretAreaCover();
            Deque<GridPoint2> toVisit =
                    new ArrayDeque<>(List.of(remaining.iterator().next()));
            while (!toVisit.isEmpty()) {
                GridPoint2 cell = toVisit.pop();
                if (remaining.remove(cell)) {
                    cover.cells.add(cell);
                    toVisit.addAll(List.of(
                            cell.cpy().add(1, 0),
                            cell.cpy().add(-1, 0),
                            cell.cpy().add(0, 1),
                            cell.cpy().add(0, -1)));
                }
            }
            covers.add(cover);
        }
        return covers;
    }

    void tick(Body player) {
        float change = isTouchedBy(player) ? -FADE_PER_TICK : FADE_PER_TICK;
        opacity = MathUtils.clamp(opacity + change, MIN_OPACITY, 1);
    }

    void skipFade(Body player) {
        opacity = isTouchedBy(player) ? MIN_OPACITY : 1;
    }

    private boolean isTouchedBy(Body player) {
        for (int side = -1; side <= 1; side++) {
            double x = player.x() + side * REACH_TILES;
            if (covers(x, player.y() + 0.1) || covers(x, player.y() + player.height())) {
                return true;
            }
        }
        return false;
    }

    boolean covers(double x, double y) {
        return cells.contains(lookupKey.set((int) Math.floor(x), (int) Math.floor(y)));
    }

    float opacity() {
        return opacity;
    }
}
