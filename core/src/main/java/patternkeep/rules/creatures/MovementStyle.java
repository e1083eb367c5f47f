package patternkeep.rules.creatures;

/** How a kind of creature gets about. */
public enum MovementStyle {
    WALKS,
    /** Walks, and a blow stops it without throwing it back. */
    STRIDES,
    /** Falls only when it is dead. */
    FLIES,
    /** Stays where it was put, dead or alive. */
    FIXED;

    public boolean isOnFoot() {
        return this == WALKS || this == STRIDES;
    }
}
