import java.util.*;

public class PatrolRoute implements Iterable<Integer> {
    private final List<Integer> stops;
    private final int length;

    public PatrolRoute(List<Integer> stops, int length) {
        this.stops = List.copyOf(stops);
        this.length = length;
    }

    @Override
    public Iterator<Integer> iterator() {
        // This iterator goes only one way. Return your own.
        return stops.iterator();
    }
}
