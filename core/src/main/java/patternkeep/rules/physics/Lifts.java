package patternkeep.rules.physics;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lifts of a world, as they stand once the tick that is running has ended. */
public final class Lifts {
    private static final double SKIN = 1e-7;

    private List<Lift> all = List.of();
    private int now;

    public void install(List<Lift> lifts) {
        all = lifts;
    }

    public void moveTo(int tick) {
        now = tick;
    }

    /** The highest top that a fall of this distance meets, or negative infinity. */
    double topWithin(Body body, double distance) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < all.size(); i++) {
            Lift lift = all.get(i);
            double top = lift.isInLineWith(body, now) ? lift.track().y(now) : highest;
            if (top <= body.y() + SKIN && top >= body.y() - distance - SKIN) {
                highest = Math.max(highest, top);
            }
        }
        return highest;
    }

    /** The lift that the body stood on, or that has just risen through its feet. */
    @Nullable
    Lift carrying(Body body) {
        for (int i = 0; i < all.size(); i++) {
            Lift lift = all.get(i);
            if (body.speedY() <= 0 && lift.isInLineWith(body, now - 1)) {
                double was = lift.track().y(now - 1);
                if (body.y() >= was - SKIN && body.y() <= Math.max(was, top(lift)) + SKIN) {
                    return lift;
                }
            }
        }
        return null;
    }

    double top(Lift lift) {
        return lift.track().y(now);
    }

    double drift(Lift lift) {
        return lift.track().x(now) - lift.track().x(now - 1);
    }
}
