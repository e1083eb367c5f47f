// Fails: An iterator reads the bag, and not a copy
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

public class TravelBag implements Iterable<String> {
    private static final int ROWS = 3;
    private static final int COLUMNS = 4;

    private final String[][] slots = new String[ROWS][COLUMNS];

    public void put(int row, int column, String item) {
        slots[row][column] = item;
    }

    @Override
    public Iterator<String> iterator() {
        List<String> copy = new ArrayList<>();
        new SlotIterator().forEachRemaining(copy::add);
        return copy.iterator();
    }

    private class SlotIterator implements Iterator<String> {
        private int position;

        @Override
        public boolean hasNext() {
            while (position < ROWS * COLUMNS && current() == null) {
                position++;
            }
            return position < ROWS * COLUMNS;
        }

        @Override
        public String next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            String item = current();
            position++;
            return item;
        }

        private String current() {
            return slots[position / COLUMNS][position % COLUMNS];
        }
    }
}

class BagReport {
    int count(Iterable<String> items, String wanted) {
        int count = 0;
        for (String item : items) {
            if (wanted.equals(item)) {
                count++;
            }
        }
        return count;
    }

    String describe(Iterable<String> items) {
        return String.join(", ", items);
    }
}
