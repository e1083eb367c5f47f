import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;

public class TravelBag implements Iterable<String> {
    private final String[] slots = new String[12];

    public void put(int row, int column, String item) {
        slots[row * 4 + column] = item;
    }

    public Iterator<String> iterator() {
        return Arrays.stream(slots).filter(Objects::nonNull).iterator();
    }
}
