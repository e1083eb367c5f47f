// Fails: The campfire saves a new tracked thing
import java.util.ArrayList;
import java.util.List;

interface SavedState {
    void restore();
}

interface Saveable {
    SavedState save();
}

class Adventurer implements Saveable {
    private int health = 100;
    private List<String> items = new ArrayList<>();

    void hurt(int damage) {
        health -= damage;
    }

    void pickUp(String item) {
        items.add(item);
    }

    String describe() {
        return "health " + health + ", items " + items;
    }

    @Override
    public SavedState save() {
        return new Memento();
    }

    private class Memento implements SavedState {
        private final int savedHealth = health;
        private final List<String> savedItems = new ArrayList<>(items);

        @Override
        public void restore() {
            health = savedHealth;
            items = new ArrayList<>(savedItems);
        }
    }
}

public class Campfire {
    private final List<Saveable> tracked = new ArrayList<>();
    private final List<SavedState> saved = new ArrayList<>();

    Campfire(Adventurer adventurer) {
        track(adventurer);
    }

    void track(Saveable thing) {
        if (tracked.size() == 2) {
            tracked.remove(1);
        }
        tracked.add(thing);
    }

    void rest() {
        saved.clear();
        for (Saveable thing : tracked) {
            saved.add(thing.save());
        }
    }

    void reload() {
        for (SavedState state : saved) {
            state.restore();
        }
    }
}
