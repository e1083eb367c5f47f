// Fails: The prices of an old zone can be replaced
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class ParcelPrices {
    private record Rate(int base, int perKilogram) {}

    private final Map<String, Rate> rates = new TreeMap<>();

    public ParcelPrices() {
        setZone("local", 300, 50);
        setZone("europe", 800, 120);
        setZone("world", 1500, 400);
    }

    public void setZone(String zone, int base, int perKilogram) {
        rates.put(zone, new Rate(base, perKilogram));
    }

    public List<String> zones() {
        return List.copyOf(rates.keySet());
    }

    public void raiseBasePrices(int amount) {
        rates.replaceAll((zone, old) ->
                new Rate(old.base() + amount, old.perKilogram()));
    }

    public int price(String zone, int kilograms) {
        Rate rate = switch (zone) {
            case "local" -> new Rate(300, 50);
            case "europe" -> new Rate(800, 120);
            case "world" -> new Rate(1500, 400);
            default -> rates.get(zone);
        };
        if (rate == null) {
            throw new IllegalArgumentException("Unknown zone: " + zone);
        }
        return rate.base() + rate.perKilogram() * kilograms;
    }
}
