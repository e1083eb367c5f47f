import java.util.List;
import java.util.stream.Stream;

public class Adventurer implements Saveable {
    private record Values(int health, List<String> items) {}

    private Values now = new Values(100, List.of());

    public void hurt(int damage) {
        now = new Values(now.health - damage, now.items);
    }

    public void pickUp(String item) {
        now = new Values(now.health,
                Stream.concat(now.items.stream(), Stream.of(item)).toList());
    }

    public String describe() {
        return "health " + now.health + ", items " + now.items;
    }

    public SavedState save() {
        Values then = now;
        return () -> now = then;
    }
}
