import java.util.List;
import patternkeep.learn.checks.*;

public class ParcelPricesChangeChecks {
    private static final String NEEDS = "the methods setZone, zones and"
            + " raiseBasePrices in ParcelPrices";

    @Check(value = "A new zone has a price, and is in the list", needs = NEEDS)
    void newZone(Checker check) {
        int base = check.randomInt(100, 900);
        int kg = check.randomInt(2, 30);
        ParcelPrices prices = new ParcelPrices();
        prices.setZone("islands", base, 70);
        String done = "The judge called setZone(\"islands\", " + base
                + ", 70).";
        check.step(done);
        check.equal(done + " The price of " + kg + " kg",
                base + 70 * kg, prices.price("islands", kg));
        check.equal(done + " zones()",
                List.of("europe", "islands", "local", "world"), prices.zones());
        check.equal("zones() of a second, new ParcelPrices",
                List.of("europe", "local", "world"),
                new ParcelPrices().zones());
    }

    @Check(value = "The prices of an old zone can be replaced", needs = NEEDS)
    void oldZone(Checker check) {
        check.step("The judge called setZone for each old zone.");
        ParcelPrices prices = new ParcelPrices();
        for (String zone : List.of("local", "europe", "world")) {
            int base = zone.equals("world") ? 0 : check.randomInt(100, 290);
            prices.setZone(zone, base, 10);
            String done = "The judge called setZone(\"" + zone + "\", " + base
                    + ", 10). ";
            check.equal(done + "The price of 3 kg",
                    base + 30, prices.price(zone, 3));
            check.equal(done + "zones()",
                    List.of("europe", "local", "world"), prices.zones());
        }
    }

    @Check(value = "Raising prices changes only the zones that exist", needs = NEEDS)
    void rise(Checker check) {
        check.step("The judge called setZone, raiseBasePrices and price.");
        int rise = check.randomInt(5, 90);
        ParcelPrices prices = new ParcelPrices();
        prices.setZone("islands", 600, 70);
        prices.raiseBasePrices(rise);
        prices.raiseBasePrices(1);
        prices.setZone("polar", 2000, 100);
        String done = "The judge set islands to 600 and 70, raised the base"
                + " prices by " + rise + " and by 1, and then set polar to 2000"
                + " and 100. The price of 2 kg to ";
        check.equal(done + "local", 401 + rise, prices.price("local", 2));
        check.equal(done + "islands", 741 + rise, prices.price("islands", 2));
        check.equal(done + "polar", 2200, prices.price("polar", 2));
    }
}
