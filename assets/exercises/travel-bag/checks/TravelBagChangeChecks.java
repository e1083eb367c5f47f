import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import patternkeep.learn.checks.*;

public class TravelBagChangeChecks {
    private static final String NEEDS = "a TravelBag that implements"
            + " Iterable<String>, and methods count and describe that take an"
            + " Iterable<String>";
    private static final String BAG =
            "A bag held a map, a rope and empty slots. ";

    @Check(value = "hasNext and next work in any order", needs = NEEDS)
    void anyOrder(Checker check) {
        check.step(
                "The judge called hasNext and next for a bag with two items.");
        Iterator<String> items = bag(check).iterator();
        int calls = check.randomInt(3, 6);
        for (int i = 1; i <= calls; i++) {
            check.equal(BAG + "Call " + i + " of hasNext, before any next",
                    true, items.hasNext());
        }
        check.equal(BAG + "next, after " + calls + " calls of hasNext",
                "map", items.next());
        check.equal(BAG + "The second next, with no hasNext before it",
                "rope", items.next());
        check.equal(BAG + "hasNext after both items", false, items.hasNext());
        check.expectThrows(BAG + "The third next",
                NoSuchElementException.class, () -> items.next());
    }

    @Check(value = "Two iterators of one bag do not share a position",
            needs = NEEDS)
    void nested(Checker check) {
        TravelBag bag = bag(check);
        List<String> pairs = new ArrayList<>();
        String done = BAG + "The judge ran one for loop inside another.";
        check.step(done);
        for (String first : bag) {
            for (String second : bag) {
                pairs.add(first + "+" + second);
            }
        }
        check.equal(done + " Pairs",
                List.of("map+map", "map+rope", "rope+map", "rope+rope"), pairs);
    }

    @Check(value = "An iterator reads the bag, and not a copy", needs = NEEDS)
    void noCopy(Checker check) {
        check.step("The judge called iterator(), filled the last slot, and"
                + " read all the items.");
        TravelBag bag = bag(check);
        Iterator<String> items = bag.iterator();
        bag.put(2, 3, "key");
        List<String> found = new ArrayList<>();
        while (items.hasNext()) {
            found.add(items.next());
        }
        check.equal(
                BAG + "The judge called iterator(), and then put a key in the"
                        + " last slot. The iterator gave",
                List.of("map", "rope", "key"), found);
    }

    @Check(value = "The report works for a new container", needs = NEEDS)
    void newContainer(Checker check) {
        List<String> items = check.shuffled(List.of("gem", "key", "gem"));
        Iterable<String> shelf = () -> items.iterator();
        String done = "The judge's container held " + items + ".";
        check.step(done);
        BagReport report = new BagReport();
        check.equal(done + " describe",
                String.join(", ", items), report.describe(shelf));
        check.equal(done + " count of gem", 2, report.count(shelf, "gem"));
    }

    private TravelBag bag(Checker check) {
        TravelBag bag = new TravelBag();
        bag.put(0, check.randomInt(1, 3), "map");
        bag.put(2, check.randomInt(0, 2), "rope");
        return bag;
    }
}
