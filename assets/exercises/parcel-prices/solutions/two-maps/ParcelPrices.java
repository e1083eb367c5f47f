import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class ParcelPrices {
    private final Map<String, Integer> bases =
            new HashMap<>(Map.of("local", 300, "europe", 800, "world", 1500));
    private final Map<String, Integer> perKilo =
            new HashMap<>(Map.of("local", 50, "europe", 120, "world", 400));

    void setZone(String zone, int base, int perKilogram) {
        bases.put(zone, base);
        perKilo.put(zone, perKilogram);
    }

    List<String> zones() {
        return bases.keySet().stream().sorted().toList();
    }

    void raiseBasePrices(int amount) {
        for (Map.Entry<String, Integer> entry : bases.entrySet()) {
            entry.setValue(entry.getValue() + amount);
        }
    }

    int price(String zone, int kilograms) {
        if (!bases.containsKey(zone)) {
            throw new IllegalArgumentException(zone);
        }
        return bases.get(zone) + perKilo.get(zone) * kilograms;
    }
}
