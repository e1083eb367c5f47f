// Fails: A position counts the handlers that were added too
abstract class LootHandler {
    LootHandler next;

    abstract String handle(LootItem loot);

    String passOn(LootItem loot) {
        return next == null ? "ground" : next.handle(loot);
    }
}

class PurseHandler extends LootHandler {
    @Override
    String handle(LootItem loot) {
        return loot.kind().equals("coin") ? "purse" : passOn(loot);
    }
}

class BeltHandler extends LootHandler {
    private int freePlaces = 2;

    @Override
    String handle(LootItem loot) {
        if (loot.kind().equals("potion") && freePlaces > 0) {
            freePlaces--;
            return "belt";
        }
        return passOn(loot);
    }
}

class BackpackHandler extends LootHandler {
    private int freeWeight = 20;

    @Override
    String handle(LootItem loot) {
        if (loot.weight() <= freeWeight) {
            freeWeight -= loot.weight();
            return "backpack";
        }
        return passOn(loot);
    }
}

public class LootSorter {
    private LootHandler first = new PurseHandler();

    public LootSorter() {
        insert(1, new BeltHandler());
        insert(2, new BackpackHandler());
    }

    public String place(LootItem loot) {
        return first.handle(loot);
    }

    void insert(int position, LootHandler added) {
        if (position == 0) {
            added.next = first;
            first = added;
            return;
        }
        LootHandler before = first;
        for (int i = 1; i < Math.min(position, 3); i++) {
            before = before.next;
        }
        added.next = before.next;
        before.next = added;
    }
}
