import java.util.ArrayList;
import java.util.List;

class Adventurer {
    int health = 100;
    List<String> items = new ArrayList<>();

    void hurt(int damage) {
        health -= damage;
    }

    void pickUp(String item) {
        items.add(item);
    }

    String describe() {
        return "health " + health + ", items " + items;
    }
}

public class Campfire {
    private final Adventurer adventurer;
    private int savedHealth;
    private List<String> savedItems;

    Campfire(Adventurer adventurer) {
        this.adventurer = adventurer;
    }

    void rest() {
        savedHealth = adventurer.health;
        savedItems = new ArrayList<>(adventurer.items);
    }

    void reload() {
        if (savedItems != null) {
            adventurer.health = savedHealth;
            adventurer.items = new ArrayList<>(savedItems);
        }
    }
}
