package patternkeep.rules.world;

import com.badlogic.ashley.core.Component;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** A pick-up, a checkpoint or an exit. A used one stays in the world, so the order of entities never changes. */
public final class Item implements Component {
    private final ItemKind kind;
    private final int amount;
    private final double x;
    private final double y;
    private boolean used;

    /** The amount is a gem's points, a heart's health, a shield's percent or a power play's seconds. */
    public Item(ItemKind kind, int amount, double x, double y) {
        this.kind = kind;
        this.amount = amount;
        this.x = x;
        this.y = y;
    }

    public ItemKind kind() {
        return kind;
    }

    public int amount() {
        return amount;
    }

    public double x() {
        return x;
    }

    /** Where its foot is. */
    public double y() {
        return y;
    }

    public boolean used() {
        return used;
    }

    void use() {
        used = true;
    }

    void save(SnapshotWriter out) {
        out.choice(kind).whole(amount).real(x).real(y).flag(used);
    }

    static Item restore(SnapshotReader in) {
        Item item = new Item(in.choice(ItemKind.class), in.whole(), in.real(), in.real());
        item.used = in.flag();
        return item;
    }
}
