package patternkeep.rules.damage;

/** A percentage from 0 to 100. */
public record Percent(int value) {
    public Percent {
        if (value < 0 || value > 100) {
            throw new IllegalArgumentException("a percentage must be from 0 to 100, not " + value);
        }
    }

    /** This percentage of an amount, rounded down: 30% of 15 is 4. */
    public int of(int amount) {
        return (int) ((long) amount * value / 100);
    }
}
