package patternkeep.rules.world;

import com.badlogic.ashley.core.Component;
import java.util.Optional;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.locks.LockCondition;
import patternkeep.rules.physics.Body;

/** A pick-up, a checkpoint or an exit. A used one stays in the world, so the order of entities never changes. */
public final class Item implements Component, LockCondition.Target {
    private static final double REACH_TILES = 0.7;
    /** Too tall to jump over by accident. */
    private static final double CHECKPOINT_HEIGHT_TILES = 6;

    private final ItemType itemType;
    private final int amount;
    private final double x;
    private final double y;
    private boolean used;
    private boolean hidden;

    /** The amount is a gem's points, a heart's health, a shield's strength or a power play's seconds. */
    public Item(ItemType itemType, int amount, double x, double y) {
        this.itemType = itemType;
        this.amount = amount;
        this.x = x;
        this.y = y;
    }

    public Item(ItemCategory kind, int amount, double x, double y) {
        this(ItemType.of(kind), amount, x, y);
    }

    public ItemCategory category() {
        return itemType.category();
    }

    public ItemType itemType() {
        return itemType;
    }

    public int amount() {
        return amount;
    }

    @Override
    public double x() {
        return x;
    }

    /** The height of its bottom edge. */
    @Override
    public double y() {
        return y;
    }

    public boolean isTouchedBy(Body body) {
        double top = y + (category() == ItemCategory.CHECKPOINT ? CHECKPOINT_HEIGHT_TILES : 0.5);
        double nearestY = Math.max(y + 0.5, Math.min(body.y(), top));
        return body.isNear(x, nearestY, REACH_TILES);
    }

    public boolean used() {
        return used;
    }

    /** Whether it is visible and can be taken. */
    public boolean isInPlay() {
        return !used && !hidden;
    }

    @Override
    public void setInPlay(boolean inPlay) {
        hidden = !inPlay;
    }

    @Override
    public boolean isDone() {
        return used;
    }

    void setUsed(boolean taken) {
        used = taken;
    }

    void save(SnapshotWriter out) {
        out.writeString(itemType.name())
                .writeLong(amount)
                .writeDouble(x)
                .writeDouble(y)
                .writeBoolean(used)
                .writeBoolean(hidden);
    }

    static Item restore(SnapshotReader in) {
        String name = in.readString();
        Optional<ItemType> type = in.classChanges()
                .map(policy -> ItemType.namedUnlessRemoved(name, policy))
                .orElseGet(() -> Optional.of(ItemType.named(name)));
        int amount = in.readInt();
        // Locks know an item by its index. So one whose class is gone stays in the list, as a used shield.
        Item item = new Item(
                type.orElseGet(() -> ItemType.of(ItemCategory.SHIELD)),
                type.isPresent() ? amount : 0,
                in.readDouble(),
                in.readDouble());
        item.used = in.readBoolean() || type.isEmpty();
        item.hidden = in.readBoolean();
        return item;
    }
}
