import java.util.*;
import patternkeep.rules.damage.Shield;

public class ParryShield extends Shield {
    private final Deque<Boolean> stops =
            new ArrayDeque<>(List.of(false, false, true));

    @Override
    public int absorb(int damage) {
        boolean stop = stops.removeFirst();
        stops.addLast(stop);
        next().absorb(stop ? 0 : damage);
        return stop ? damage : 0;
    }
}
