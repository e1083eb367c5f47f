import java.util.List;

public class Chest implements Loot {
    private final boolean locked;
    private final List<Loot> contents;

    public Chest(boolean locked, List<Loot> contents) {
        this.locked = locked;
        this.contents = List.copyOf(contents);
    }

    public boolean locked() {
        return locked;
    }

    public List<Loot> contents() {
        return contents;
    }

    @Override
    public void accept(LootVisitor visitor) {
        visitor.visit(this);
    }
}
