import java.util.HashMap;
import java.util.Map;

/** The shared context. It stores the numbers. */
public class SharedReportValues implements ReportValues {
    private final Map<String, Integer> values = new HashMap<>();

    @Override
    public int get(String name) {
        if (!values.containsKey(name)) {
            throw new IllegalStateException("no value has the name " + name);
        }
        return values.get(name);
    }

    @Override
    public void put(String name, int value) {
        values.put(name, value);
    }
}
