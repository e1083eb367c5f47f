import java.util.List;

public record Chest(boolean locked, List<Loot> contents) implements Loot {
    @Override
    public void accept(LootVisitor visitor) {
        // Call the visitor.
    }
}
