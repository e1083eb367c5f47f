import java.util.ArrayList;
import java.util.List;

public class LootSorter {
    private final List<LootHandler> handlers = new ArrayList<>();
    private int potions;
    private int weight;

    public LootSorter() {
        insert(0, LootHandler.of("ground", loot -> true));
        insert(0, LootHandler.of("backpack", this::pack));
        insert(0, LootHandler.of("belt", this::hang));
        insert(0, LootHandler.of("purse", loot -> loot.kind().equals("coin")));
    }

    public String place(LootItem loot) {
        return handlers.get(0).handle(loot);
    }

    public void insert(int position, LootHandler added) {
        handlers.add(position, added);
        for (int i = 1; i < handlers.size(); i++) {
            handlers.get(i - 1).linkTo(handlers.get(i));
        }
    }

    private boolean hang(LootItem loot) {
        return loot.kind().equals("potion") && ++potions <= 2;
    }

    private boolean pack(LootItem loot) {
        boolean fits = weight + loot.weight() <= 20;
        weight += fits ? loot.weight() : 0;
        return fits;
    }
}
