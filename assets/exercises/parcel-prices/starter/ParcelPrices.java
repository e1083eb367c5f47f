public class ParcelPrices {
    /** Returns the price in cents. */
    public int price(String zone, int kilograms) {
        return switch (zone) {
            case "local" -> 300 + 50 * kilograms;
            case "europe" -> 800 + 120 * kilograms;
            case "world" -> 1500 + 400 * kilograms;
            default -> throw new IllegalArgumentException(
                    "Unknown zone: " + zone);
        };
    }
}
