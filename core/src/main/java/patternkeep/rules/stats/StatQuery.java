package patternkeep.rules.stats;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import patternkeep.rules.Role;

/** One question on its way through a creature's modifiers. */
@Role(pattern = MEDIATOR, as = "message")
public final class StatQuery {
    private final Stat stat;
    private int value;
    private boolean skipsLaterModifiers;

    StatQuery(Stat stat, int base) {
        this.stat = stat;
        this.value = base;
    }

    Stat stat() {
        return stat;
    }

    int value() {
        return value;
    }

    /** However many bonuses pile up, the answer stops at the largest int. */
    void setValue(long raised) {
        value = (int) Math.min(raised, Integer.MAX_VALUE);
    }

    void lowerBy(int amount) {
        value -= amount;
    }

    void skipLaterModifiers() {
        skipsLaterModifiers = true;
    }

    boolean skipsLaterModifiers() {
        return skipsLaterModifiers;
    }
}
