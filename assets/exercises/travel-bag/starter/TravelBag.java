import java.util.ArrayList;
import java.util.List;

public class TravelBag {
    static final int ROWS = 3;
    static final int COLUMNS = 4;

    final String[][] slots = new String[ROWS][COLUMNS];

    public void put(int row, int column, String item) {
        slots[row][column] = item;
    }
}

class BagReport {
    int count(TravelBag bag, String wanted) {
        int count = 0;
        for (int row = 0; row < TravelBag.ROWS; row++) {
            for (int column = 0; column < TravelBag.COLUMNS; column++) {
                if (wanted.equals(bag.slots[row][column])) {
                    count++;
                }
            }
        }
        return count;
    }

    String describe(TravelBag bag) {
        List<String> names = new ArrayList<>();
        for (int row = 0; row < TravelBag.ROWS; row++) {
            for (int column = 0; column < TravelBag.COLUMNS; column++) {
                if (bag.slots[row][column] != null) {
                    names.add(bag.slots[row][column]);
                }
            }
        }
        return String.join(", ", names);
    }
}
