import java.util.List;
import java.util.Map;

public class SalesReport {
    public void run(ReportValues values) {
        for (String kind : List.of("food", "books")) {
            Map<String, String> names =
                    Map.of("amount", kind, "total", kind + "Total");
            withNames(new AddTaxStep(), names).execute(values);
        }
    }

    public static ReportStep withNames(
            ReportStep step, Map<String, String> names) {
        return shared -> step.execute(new ReportValues() {
            public int get(String name) {
                return shared.get(sharedName(name));
            }

            public void put(String name, int value) {
                shared.put(sharedName(name), value);
            }

            private String sharedName(String name) {
                return names.containsKey(name) ? names.get(name) : name;
            }
        });
    }
}
