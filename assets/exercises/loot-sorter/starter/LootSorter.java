public class LootSorter {
    private static final int BELT_POTIONS = 2;
    private static final int BACKPACK_WEIGHT = 20;

    private int potions;
    private int weight;

    /** Stores the loot, and returns the name of its place. */
    public String place(LootItem loot) {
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
