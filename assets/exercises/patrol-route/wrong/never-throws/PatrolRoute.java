// Fails: next throws when no item is left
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
        return new RouteIterator();
    }

    private class RouteIterator implements Iterator<Integer> {
        private int index;
        private int direction = 1;
        private int given;

        @Override
        public boolean hasNext() {
            return given < length;
        }

        @Override
        public Integer next() {
            if (!hasNext()) {
                return null;
            }
            int stop = stops.get(index);
            given++;
            index += direction;
            if (index == 0 || index == stops.size() - 1) {
                direction = -direction;
            }
            return stop;
        }
    }
}
