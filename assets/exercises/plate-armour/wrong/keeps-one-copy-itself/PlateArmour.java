// Fails: Several mementos can be restored in any order
import java.util.*;

public class PlateArmour {
    private List<Integer> plates = new ArrayList<>();
    private int hits;
    private Saved latest;

    private record Saved(List<Integer> plates, int hits)
            implements ArmourMemento {}

    public ArmourMemento save() {
        latest = new Saved(new ArrayList<>(plates), hits);
        return latest;
    }

    public void restore(ArmourMemento memento) {
        Saved saved = latest;
        plates = new ArrayList<>(saved.plates());
        hits = saved.hits();
    }

    public void addPlate(int strength) {
        plates.add(strength);
    }

    /** The first plate falls off. Returns the damage that is left. */
    public int takeHit(int damage) {
        hits++;
        int strength = plates.isEmpty() ? 0 : plates.remove(0);
        return Math.max(0, damage - strength);
    }

    public List<Integer> plates() {
        return List.copyOf(plates);
    }

    public int hits() {
        return hits;
    }
}
