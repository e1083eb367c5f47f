package patternkeep.rules.stats;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import patternkeep.rules.Role;

/** The question "what is this creature's attack?", or defense. Each modifier in turn may change the answer. */
@Role(pattern = MEDIATOR, as = "message")
public final class StatQuery {
    private final Stat stat;
    private int value;
    private boolean skipsLaterModifiers;

    StatQuery(Stat stat, int base) {
        this.stat = stat;
        this.value = base;
    }

    /** Which stat is asked for. */
    public Stat stat() {
        return stat;
    }

    /** The answer so far: the base value, as the earlier modifiers have changed it. */
    public int value() {
        return value;
    }

    /** Replaces the answer. A number that is too large for an {@code int} becomes the largest one. */
    public void setValue(long newValue) {
        value = (int) Math.max(Integer.MIN_VALUE, Math.min(newValue, Integer.MAX_VALUE));
    }

    /** Makes the answer final: the modifiers that were added later are not asked. */
    public void skipLaterModifiers() {
        skipsLaterModifiers = true;
    }

    boolean skipsLaterModifiers() {
        return skipsLaterModifiers;
    }
}
