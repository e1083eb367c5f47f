import java.util.*;
import patternkeep.rules.behaviour.*;

/** Walks to each stop of a route, and waits there for a moment. */
public class RouteWalker implements Behaviour {
    private static final int WAIT_TICKS = 25;

    /** Each stop is a distance from the place where the enemy started. */
    private final Deque<Integer> stopsLeft = new ArrayDeque<>();
    private int waited;

    public RouteWalker(int length) {
        for (int stop : new PatrolRoute(List.of(0, 3, 6), length)) {
            stopsLeft.add(stop);
        }
    }

    @Override
    public void act(Enemy self) {
        self.walk(0);
        if (stopsLeft.isEmpty()) {
            return;
        }
        double gap = stopsLeft.peek() - self.tilesFromPost();
        if (Math.abs(gap) > 0.3) {
            self.walk(Math.signum(gap));
        } else if (++waited == WAIT_TICKS) {
            waited = 0;
            stopsLeft.remove();
        }
    }
}
