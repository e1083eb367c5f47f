// Fails: A name with no mapping does not change
import java.util.Map;

public class SalesReport {
    public void run(ReportValues values) {
        ReportStep tax = new AddTaxStep();
        withNames(tax, Map.of("amount", "food", "total", "foodTotal"))
                .execute(values);
        withNames(tax, Map.of("amount", "books", "total", "booksTotal"))
                .execute(values);
    }

    static ReportStep withNames(
            ReportStep step, Map<String, String> names) {
        return shared -> step.execute(new Renamed(shared, names));
    }

    private record Renamed(ReportValues shared, Map<String, String> names)
            implements ReportValues {
        @Override
        public int get(String name) {
            return shared.get(names.get(name));
        }

        @Override
        public void put(String name, int value) {
            shared.put(names.get(name), value);
        }
    }
}
