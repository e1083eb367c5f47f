import java.util.*;

public class PlateArmour {
    private List<Integer> plates = new ArrayList<>();
    private int hits;

    public ArmourMemento save() {
        // Return an object of your own class that holds the state.
        return null;
    }

    public void restore(ArmourMemento memento) {
        // Bring back the state that the memento holds.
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
