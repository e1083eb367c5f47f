package patternkeep.view.scene;

import com.badlogic.gdx.math.GridPoint2;
import com.badlogic.gdx.math.MathUtils;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import patternkeep.rules.physics.Body;

/** A patch of tiles that hides a secret, and fades as one while the player is at it. Rows count up from the bottom. */
final class Veil {
    private static final double REACH_TILES = 0.6;
    private static final float FADE_PER_TICK = 0.05f;

    /** A trace stays, so that the player can tell that the place was hidden. */
    private static final float THINNEST = 0.12f;

    private final Set<GridPoint2> cells = new HashSet<>();
    private final GridPoint2 asked = new GridPoint2();
    private float opacity = 1;

    private Veil() {}

    /** Cells that share a side make one veil. */
    static List<Veil> patchesOf(Set<GridPoint2> cells) {
        Set<GridPoint2> left = new HashSet<>(cells);
        List<Veil> veils = new ArrayList<>();
        while (!left.isEmpty()) {
            Veil veil = new Veil();
            Deque<GridPoint2> edge = new ArrayDeque<>(List.of(left.iterator().next()));
            while (!edge.isEmpty()) {
                GridPoint2 cell = edge.pop();
                if (left.remove(cell)) {
                    veil.cells.add(cell);
                    edge.addAll(List.of(
                            cell.cpy().add(1, 0),
                            cell.cpy().add(-1, 0),
                            cell.cpy().add(0, 1),
                            cell.cpy().add(0, -1)));
                }
            }
            veils.add(veil);
        }
        return veils;
    }

    void tick(Body player) {
        float change = isAt(player) ? -FADE_PER_TICK : FADE_PER_TICK;
        opacity = MathUtils.clamp(opacity + change, THINNEST, 1);
    }

    void cutTo(Body player) {
        opacity = isAt(player) ? THINNEST : 1;
    }

    private boolean isAt(Body player) {
        for (int side = -1; side <= 1; side++) {
            double x = player.x() + side * REACH_TILES;
            if (covers(x, player.y() + 0.1) || covers(x, player.y() + player.height())) {
                return true;
            }
        }
        return false;
    }

    boolean covers(double x, double y) {
        return cells.contains(asked.set((int) Math.floor(x), (int) Math.floor(y)));
    }

    float opacity() {
        return opacity;
    }
}
