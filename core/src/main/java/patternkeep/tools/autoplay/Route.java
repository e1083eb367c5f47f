package patternkeep.tools.autoplay;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.physics.Body;

/** Keys for the coming ticks, and where the fighter should be after each. */
final class Route {
    private static final int TICKS_CHECKED = 50;

    private final Deque<Step> steps = new ArrayDeque<>();
    private @Nullable Step last;

    private record Step(Keys keys, int tick, Body body) {}

    /** Adds a stride, up to the tick in which {@code arrived} holds. */
    void extend(Daydream dream, Stride stride, Predicate<Body> arrived) {
        dream.take(stride, () -> {
            Body body = dream.body();
            steps.add(new Step(
                    dream.keys(), dream.tick(), new Body(2 * body.halfWidth(), body.height(), body.x(), body.y())));
            return !arrived.test(body);
        });
    }

    /** Whether there is more of it, and no blow has thrown the fighter off it. */
    boolean holdsFor(Body body) {
        return !steps.isEmpty()
                && (last == null || (last.body().x() == body.x() && last.body().y() == body.y()));
    }

    boolean runsInto(Dangers dangers) {
        return steps.stream().limit(TICKS_CHECKED).anyMatch(step -> dangers.touch(step.body(), step.tick()));
    }

    Keys next() {
        last = steps.remove();
        return last.keys();
    }
}
