import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class LootSorterChangeChecks {
    private static final String NEEDS = "the abstract class LootHandler with"
            + " handle and passOn, and the method insert in LootSorter";

    @Check(value = "The purse, the belt and the backpack are three handlers",
            needs = NEEDS)
    void oldRules(Checker check) {
        check.step("The judge placed a rock that no handler takes.");
        LootSorter sorter = new LootSorter();
        LootItem rock = new LootItem("rock", check.randomInt(21, 50));
        List<Object> handlers = new ArrayList<>();
        for (Call call : check.callsDuring(() -> sorter.place(rock))) {
            if (call.receiver() instanceof LootHandler
                    && call.method().equals("handle")
                    && !handlers.contains(call.receiver())) {
                handlers.add(call.receiver());
            }
        }
        check.isTrue(handlers.size() >= 3, "The judge placed a rock that is"
                + " too heavy for the backpack. Handlers whose handle method"
                + " ran: expected at least 3, but got " + handlers.size()
                + ".");
    }

    @Check(value = "A new handler works at every position", needs = NEEDS)
    void positions(Checker check) {
        List<LootItem> all = List.of(
                new LootItem("coin", 1),
                new LootItem("potion", 1),
                new LootItem("rope", check.randomInt(1, 19)),
                new LootItem("rock", check.randomInt(21, 50)));
        List<String> kinds = List.of("coin", "potion", "rope", "rock");
        for (int position = 0; position <= 3; position++) {
            String done = "The judge inserted a quiver at position " + position;
            check.step(done + ".");
            LootSorter sorter = new LootSorter();
            Quiver quiver = new Quiver();
            sorter.insert(position, quiver);
            List<String> places = all.stream().map(sorter::place).toList();
            done += ". Then it placed a coin, a potion, a rope and a rock"
                    + " that is too heavy for the backpack. ";
            check.equal(done + "Loot that reached the quiver",
                    kinds.subList(position, 4), quiver.seen);
            check.equal(done + "Places",
                    List.of("purse", "belt", "backpack", "ground"), places);
            check.equal(
                    "The quiver at position " + position + " takes arrows."
                            + " The place of a heavy arrow",
                    "quiver", sorter.place(new LootItem("arrow", 30)));
        }
    }

    @Check(value = "A position counts the handlers that were added too",
            needs = NEEDS)
    void longChain(Checker check) {
        int added = check.randomInt(2, 5);
        String done = "The judge inserted " + added + " handlers at position"
                + " 0, and one more at position " + (added + 3) + ", the end.";
        check.step(done);
        LootSorter sorter = new LootSorter();
        for (int i = 0; i < added; i++) {
            sorter.insert(0, new Quiver());
        }
        Quiver last = new Quiver();
        sorter.insert(added + 3, last);
        sorter.place(new LootItem("rope", 1));
        sorter.place(new LootItem("rock", 50));
        check.equal(done + " It placed a rope and a heavy rock. Loot that"
                + " reached the last handler", List.of("rock"), last.seen);
    }

    @Check(value = "A handler can change the loot and the answer",
            needs = NEEDS)
    void changes(Checker check) {
        check.step("The judge inserted two handlers, and placed a rock.");
        int weight = check.randomInt(21, 40);
        LootSorter sorter = new LootSorter();
        sorter.insert(check.randomInt(1, 2), new ShrinkSpell());
        sorter.insert(0, new Quiver());
        check.equal(
                "A handler before the backpack halves the weight, and adds"
                        + " \"small\" to the answer. The place of a rock that"
                        + " weighs " + weight,
                "backpack, small", sorter.place(new LootItem("rock", weight)));
    }

    static class Quiver extends LootHandler {
        final List<String> seen = new ArrayList<>();

        @Override
        public String handle(LootItem loot) {
            seen.add(loot.kind());
            return loot.kind().equals("arrow") ? "quiver" : passOn(loot);
        }
    }

    static class ShrinkSpell extends LootHandler {
        @Override
        public String handle(LootItem loot) {
            LootItem small = new LootItem(loot.kind(), loot.weight() / 2);
            return passOn(small) + ", small";
        }
    }
}
