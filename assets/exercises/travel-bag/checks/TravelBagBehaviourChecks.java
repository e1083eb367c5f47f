import patternkeep.learn.checks.*;

public class TravelBagBehaviourChecks {
    @Check("count and describe give the same results as before")
    void report(Checker check) {
        String item = check.pick("rope", "torch", "bread");
        TravelBag bag = new TravelBag();
        bag.put(2, 3, item);
        bag.put(2, check.randomInt(0, 2), "map");
        bag.put(0, check.randomInt(0, 3), item);
        String items = item + ", map, " + item;
        String done = "A bag held " + items + ". Row 1 was empty.";
        check.step(done);
        BagReport report = new BagReport();
        check.equal(done + " describe", items, report.describe(bag));
        check.equal(done + " count of " + item, 2, report.count(bag, item));
        check.step("A second bag was empty.");
        check.equal("A second bag was empty. describe",
                "", report.describe(new TravelBag()));
    }
}
