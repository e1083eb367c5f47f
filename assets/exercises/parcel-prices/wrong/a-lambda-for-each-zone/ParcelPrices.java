// Fails: Raising prices changes only the zones that exist
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

public class ParcelPrices {
    private final Map<String, IntUnaryOperator> formulas = new TreeMap<>();
    private int rise;

    public ParcelPrices() {
        setZone("local", 300, 50);
        setZone("europe", 800, 120);
        setZone("world", 1500, 400);
    }

    public void setZone(String zone, int base, int perKilogram) {
        formulas.put(zone, kilograms -> base + perKilogram * kilograms);
    }

    public List<String> zones() {
        return List.copyOf(formulas.keySet());
    }

    public void raiseBasePrices(int amount) {
        rise += amount;
    }

    public int price(String zone, int kilograms) {
        if (!formulas.containsKey(zone)) {
            throw new IllegalArgumentException("Unknown zone: " + zone);
        }
        return formulas.get(zone).applyAsInt(kilograms) + rise;
    }
}
