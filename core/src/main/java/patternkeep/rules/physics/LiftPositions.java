package patternkeep.rules.physics;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a world's lifts are at the end of the current tick. */
public final class LiftPositions {
    private static final double EPSILON = 1e-7;

    private List<LiftPlatform> all = List.of();
    private int currentTick;

    public void install(List<LiftPlatform> lifts) {
        all = lifts;
    }

    public void setTick(int tick) {
        currentTick = tick;
    }

    /** The height of the highest lift that a fall of this distance lands on, or negative infinity. */
    double topWithin(Body body, double distance) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < all.size(); i++) {
            LiftPlatform lift = all.get(i);
            double top = lift.isInLineWith(body, currentTick) ? lift.track().y(currentTick) : highest;
            if (top <= body.y() + EPSILON && top >= body.y() - distance - EPSILON) {
                highest = Math.max(highest, top);
            }
        }
        return highest;
    }

    /** The lift that the body stood on, or that has just risen through its feet. */
    @Nullable
    LiftPlatform liftUnder(Body body) {
        for (int i = 0; i < all.size(); i++) {
            LiftPlatform lift = all.get(i);
            if (body.speedY() <= 0 && lift.isInLineWith(body, currentTick - 1)) {
                double was = lift.track().y(currentTick - 1);
                if (body.y() >= was - EPSILON && body.y() <= Math.max(was, top(lift)) + EPSILON) {
                    return lift;
                }
            }
        }
        return null;
    }

    double top(LiftPlatform lift) {
        return lift.track().y(currentTick);
    }

    double horizontalStep(LiftPlatform lift) {
        return lift.track().x(currentTick) - lift.track().x(currentTick - 1);
    }
}
