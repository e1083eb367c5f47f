import java.util.function.Predicate;

public abstract class LootHandler {
    private LootHandler next;

    public abstract String handle(LootItem loot);

    protected final String passOn(LootItem loot) {
        return next.handle(loot);
    }

    void linkTo(LootHandler next) {
        this.next = next;
    }

    static LootHandler of(String place, Predicate<LootItem> store) {
        return new LootHandler() {
            @Override
            public String handle(LootItem loot) {
                return store.test(loot) ? place : passOn(loot);
            }
        };
    }
}
