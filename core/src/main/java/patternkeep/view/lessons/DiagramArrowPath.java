package patternkeep.view.lessons;

import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The path of an arrow between two boxes: straight, or bent around the boxes between them. */
record DiagramArrowPath(List<Vector2> points) {
    private static final int MAX_DETOURS = 40;

    /** {@code sideOffset} moves the arrow sideways, away from another arrow between the same boxes. */
    static DiagramArrowPath between(
            Rectangle from, Rectangle to, List<Rectangle> others, float sideOffset, Rectangle area) {
        Vector2 start = from.getCenter(new Vector2());
        Vector2 end = to.getCenter(new Vector2());
        Vector2 across = end.cpy().sub(start).nor().rotate90(1);
        start.mulAdd(across, sideOffset);
        end.mulAdd(across, sideOffset);
        List<Vector2> path = List.of(start, end);
        for (int detour = 1; detour <= MAX_DETOURS && isBlocked(path, others, area); detour++) {
            float bend = Math.floorDiv(detour + 1, 2) * area.height / 45 * (detour % 2 == 0 ? 1 : -1);
            List<Vector2> bent = List.of(
                    start,
                    start.cpy().lerp(end, 0.22f).mulAdd(across, bend),
                    start.cpy().lerp(end, 0.78f).mulAdd(across, bend),
                    end);
            path = isBlocked(bent, others, area) ? path : bent;
        }
        List<Vector2> points = new ArrayList<>(path);
        trim(points, from);
        Collections.reverse(points);
        trim(points, to);
        Collections.reverse(points);
        return new DiagramArrowPath(points);
    }

    private static boolean isBlocked(List<Vector2> path, List<Rectangle> boxes, Rectangle area) {
        return !path.stream().allMatch(area::contains) || boxes.stream().anyMatch(new DiagramArrowPath(path)::crosses);
    }

    boolean crosses(Rectangle box) {
        return IntStream.range(1, points.size())
                .anyMatch(i -> Intersector.intersectSegmentRectangle(points.get(i - 1), points.get(i), box));
    }

    /** Moves the first point to where the path leaves the box. */
    private static void trim(List<Vector2> points, Rectangle box) {
        while (points.size() > 2 && box.contains(points.get(1))) {
            points.remove(0);
        }
        Vector2 edge = points.get(0).cpy();
        Vector2 step = points.get(1).cpy().sub(edge).nor();
        while (box.contains(edge) && !step.isZero()) {
            edge.add(step);
        }
        points.set(0, edge);
    }

    /** A point on the longest segment. {@code share} is from 0 to 1. */
    Vector2 pointAlong(float share) {
        int longest = IntStream.range(1, points.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> points.get(i).dst(points.get(i - 1))))
                .orElseThrow();
        return points.get(longest - 1).cpy().lerp(points.get(longest), share);
    }
}
