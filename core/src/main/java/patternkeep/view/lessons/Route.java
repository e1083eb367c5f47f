package patternkeep.view.lessons;

import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The way that an arrow takes from one box to another: straight, or bent round the boxes that are in between. */
record Route(List<Vector2> points) {
    private static final int MOST_DETOURS = 40;

    /** {@code aside} moves the whole arrow sideways, away from another between the same boxes. */
    static Route between(Rectangle from, Rectangle to, List<Rectangle> others, float aside, Rectangle room) {
        Vector2 start = from.getCenter(new Vector2());
        Vector2 end = to.getCenter(new Vector2());
        Vector2 across = end.cpy().sub(start).nor().rotate90(1);
        start.mulAdd(across, aside);
        end.mulAdd(across, aside);
        List<Vector2> way = List.of(start, end);
        for (int detour = 1; detour <= MOST_DETOURS && isBlocked(way, others, room); detour++) {
            float by = Math.floorDiv(detour + 1, 2) * room.height / 45 * (detour % 2 == 0 ? 1 : -1);
            List<Vector2> bent = List.of(
                    start,
                    start.cpy().lerp(end, 0.22f).mulAdd(across, by),
                    start.cpy().lerp(end, 0.78f).mulAdd(across, by),
                    end);
            way = isBlocked(bent, others, room) ? way : bent;
        }
        List<Vector2> points = new ArrayList<>(way);
        trim(points, from);
        Collections.reverse(points);
        trim(points, to);
        Collections.reverse(points);
        return new Route(points);
    }

    private static boolean isBlocked(List<Vector2> way, List<Rectangle> boxes, Rectangle room) {
        return !way.stream().allMatch(room::contains) || boxes.stream().anyMatch(new Route(way)::crosses);
    }

    boolean crosses(Rectangle box) {
        return IntStream.range(1, points.size())
                .anyMatch(i -> Intersector.intersectSegmentRectangle(points.get(i - 1), points.get(i), box));
    }

    /** Moves the first point to where the way leaves the box. */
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

    /** A point on its longest piece. */
    Vector2 along(float share) {
        int longest = IntStream.range(1, points.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> points.get(i).dst(points.get(i - 1))))
                .orElseThrow();
        return points.get(longest - 1).cpy().lerp(points.get(longest), share);
    }
}
