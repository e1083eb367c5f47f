import java.util.*;

public class PlateArmour {
    private final Deque<Integer> plates = new ArrayDeque<>();
    private int hits;

    private class Copy implements ArmourMemento {
        private final Integer[] oldPlates = plates.toArray(new Integer[0]);
        private final int oldHits = hits;

        private void putBack() {
            plates.clear();
            plates.addAll(Arrays.asList(oldPlates));
            hits = oldHits;
        }
    }

    public ArmourMemento save() {
        return new Copy();
    }

    public void restore(ArmourMemento memento) {
        if (memento instanceof Copy copy) {
            copy.putBack();
        }
    }

    public void addPlate(int strength) {
        plates.addLast(strength);
    }

    public int takeHit(int damage) {
        hits++;
        return plates.isEmpty() ? damage : Math.max(0, damage - plates.pop());
    }

    public List<Integer> plates() {
        return new ArrayList<>(plates);
    }

    public int hits() {
        return hits;
    }
}
