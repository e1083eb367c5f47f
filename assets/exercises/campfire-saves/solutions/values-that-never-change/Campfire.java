import java.util.LinkedHashMap;
import java.util.Map;

interface SavedState {
    void restore();
}

interface Saveable {
    SavedState save();
}

public class Campfire {
    private final Map<Saveable, SavedState> saves = new LinkedHashMap<>();

    public Campfire(Saveable first) {
        track(first);
    }

    public void track(Saveable thing) {
        saves.put(thing, () -> {});
    }

    public void rest() {
        saves.replaceAll((thing, old) -> thing.save());
    }

    public void reload() {
        saves.values().forEach(SavedState::restore);
    }
}
