package patternkeep.view.scene.scenery;

import com.badlogic.gdx.math.GridPoint2;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Array;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.physics.Body;

/** The secret areas of a map. The tiles that cover an area fade together when the player touches them. */
public final class SecretAreas {
    private static final double REACH_TILES = 0.6;
    private static final float FADE_PER_TICK = 0.05f;
    /** The tiles stay faintly visible, so that the player sees that the area was hidden. */
    private static final float MIN_OPACITY = 0.12f;

    private final Array<Cover> covers = new Array<>();
    private final Map<GridPoint2, Cover> coversByCell = new HashMap<>();
    private final GridPoint2 lookupKey = new GridPoint2();

    private static final class Cover {
        private float opacity = 1;
    }

    /** Cells that share a side belong to one area. Row 0 is the bottom. */
    SecretAreas(Set<GridPoint2> cells) {
        for (GridPoint2 cell : cells) {
            if (!coversByCell.containsKey(cell)) {
                addCover(cell, cells);
            }
        }
    }

    private void addCover(GridPoint2 start, Set<GridPoint2> cells) {
        Cover cover = new Cover();
        covers.add(cover);
        Deque<GridPoint2> toVisit = new ArrayDeque<>(List.of(start));
        while (!toVisit.isEmpty()) {
            GridPoint2 cell = toVisit.pop();
            if (cells.contains(cell) && coversByCell.put(cell, cover) == null) {
                for (int side = -1; side <= 1; side += 2) {
                    toVisit.add(cell.cpy().add(side, 0));
                    toVisit.add(cell.cpy().add(0, side));
                }
            }
        }
    }

    public void tick(Body player) {
        fade(player, FADE_PER_TICK);
    }

    public void skipFade(Body player) {
        fade(player, 1);
    }

    private void fade(Body player, float step) {
        for (Cover cover : covers) {
            cover.opacity = MathUtils.clamp(cover.opacity + (touches(player, cover) ? -step : step), MIN_OPACITY, 1);
        }
    }

    private boolean touches(Body player, Cover cover) {
        for (int side = -1; side <= 1; side++) {
            double x = player.x() + side * REACH_TILES;
            if (cover.equals(coverAt(x, player.y() + 0.1)) || cover.equals(coverAt(x, player.y() + player.height()))) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Cover coverAt(double x, double y) {
        return coversByCell.get(lookupKey.set((int) Math.floor(x), (int) Math.floor(y)));
    }

    /** From 0, where nothing covers the position, to 1. */
    float opacityAt(double x, double y) {
        Cover cover = coverAt(x, y);
        return cover == null ? 0 : cover.opacity;
    }

    public boolean hides(double x, double y) {
        return opacityAt(x, y) > 0.6f;
    }
}
