package patternkeep.rules.damage;

/** A share from 0 to 100. */
public record Percent(int value) {
    public Percent {
        if (value < 0 || value > 100) {
            throw new IllegalArgumentException("a percentage must be from 0 to 100, not " + value);
        }
    }

    /** Rounds down. The product is a long, so no amount overflows. */
    int of(int amount) {
        return (int) ((long) amount * value / 100);
    }
}
