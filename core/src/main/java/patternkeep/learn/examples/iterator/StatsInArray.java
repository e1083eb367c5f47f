package patternkeep.learn.examples.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import java.util.Arrays;
import java.util.Iterator;
import patternkeep.rules.Role;

/** Keeps every stat in one array. A new stat is one new constant, and no method changes. */
@Role(pattern = ITERATOR, as = "aggregate")
final class StatsInArray implements Iterable<Integer> {
    @SuppressWarnings("EnumOrdinal") // The array is private and is never stored, so the order may change.
    enum StatName {
        ATTACK,
        DEFENSE,
        HEALTH,
        SPEED;

        int index() {
            return ordinal();
        }
    }

    private final int[] values = new int[StatName.values().length];

    void set(StatName stat, int value) {
        values[stat.index()] = value;
    }

    @Override
    public Iterator<Integer> iterator() {
        return Arrays.stream(values).iterator();
    }

    int sum() {
        int sum = 0;
        for (int value : this) {
            sum += value;
        }
        return sum;
    }

    int max() {
        int max = Integer.MIN_VALUE;
        for (int value : this) {
            max = Math.max(max, value);
        }
        return max;
    }

    double mean() {
        return (double) sum() / values.length;
    }
}
