// Fails: The purse, the belt and the backpack are three handlers
abstract class LootHandler {
    LootHandler next;

    abstract String handle(LootItem loot);

    String passOn(LootItem loot) {
        return next.handle(loot);
    }
}

public class LootSorter {
    private static final int BELT_POTIONS = 2;
    private static final int BACKPACK_WEIGHT = 20;

    private int potions;
    private int weight;

    private LootHandler first = new LootHandler() {
        @Override
        String handle(LootItem loot) {
            return oldRules(loot);
        }
    };

    void insert(int position, LootHandler added) {
        added.next = first;
        first = added;
    }

    public String place(LootItem loot) {
        return first.handle(loot);
    }

    private String oldRules(LootItem loot) {
        if (loot.kind().equals("coin")) {
            return "purse";
        }
        if (loot.kind().equals("potion") && potions < BELT_POTIONS) {
            potions++;
            return "belt";
        }
        if (weight + loot.weight() <= BACKPACK_WEIGHT) {
            weight += loot.weight();
            return "backpack";
        }
        return "ground";
    }
}
