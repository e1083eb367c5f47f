package patternkeep.bot;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.physics.Body;

/** Keys for the coming ticks, and where the fighter should be after each. */
final class BotKeyPressPlan {
    private static final int TICKS_CHECKED = 50;

    private final Deque<Step> steps = new ArrayDeque<>();
    private @Nullable Step last;

    private record Step(BotHeldMovementKeys keys, int tick, Body body) {}

    /** Adds a manoeuvre. It stops early once {@code arrived} is true. */
    void extend(BotMovementSimulator simulator, BotManoeuvre manoeuvre, Predicate<Body> arrived) {
        simulator.simulate(manoeuvre, body -> {
            Body place = new Body(2 * body.halfWidth(), body.height(), body.x(), body.y());
            steps.add(new Step(simulator.keys(), simulator.tick(), place));
            return arrived.test(body);
        });
    }

    /** True if steps remain, and no hit has knocked the fighter off the route. */
    boolean isValidFor(Body body) {
        return !steps.isEmpty()
                && (last == null || (last.body().x() == body.x() && last.body().y() == body.y()));
    }

    boolean runsInto(DangerPredictor dangers) {
        return steps.stream().limit(TICKS_CHECKED).anyMatch(step -> dangers.touches(step.body(), step.tick()));
    }

    BotHeldMovementKeys next() {
        last = steps.remove();
        return last.keys();
    }
}
