import java.util.*;

public class PatrolRoute implements Iterable<Integer> {
    private final List<Integer> round = new ArrayList<>();
    private final int length;

    public PatrolRoute(List<Integer> stops, int length) {
        round.addAll(stops);
        for (int i = stops.size() - 2; i > 0; i--) {
            round.add(stops.get(i));
        }
        this.length = length;
    }

    @Override
    public Iterator<Integer> iterator() {
        return new Iterator<>() {
            private Iterator<Integer> current = round.iterator();
            private int left = length;

            @Override
            public boolean hasNext() {
                return left > 0;
            }

            @Override
            public Integer next() {
                if (left == 0) {
                    throw new NoSuchElementException("The route has ended.");
                }
                left--;
                if (!current.hasNext()) {
                    current = round.iterator();
                }
                return current.next();
            }
        };
    }
}
