import patternkeep.learn.checks.*;

public class ParcelPricesBehaviourChecks {
    @Check("The three zones have the same prices as before")
    void prices(Checker check) {
        check.step("The judge asked for the price of each old zone.");
        int kg = check.randomInt(1, 30);
        ParcelPrices prices = new ParcelPrices();
        String what = "The price of " + kg + " kg to the zone ";
        check.equal(what + "local", 300 + 50 * kg, prices.price("local", kg));
        check.equal(what + "europe",
                800 + 120 * kg, prices.price("europe", kg));
        check.equal(what + "world", 1500 + 400 * kg, prices.price("world", kg));
        check.expectThrows(what + "moon, which does not exist",
                IllegalArgumentException.class, () -> prices.price("moon", kg));
    }
}
