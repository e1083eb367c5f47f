package patternkeep.rules.creatures;

/** How a kind of creature moves. */
public enum MovementStyle {
    WALKS,
    /** Walks. A hit stops it, but does not push it back. */
    STRIDES,
    /** Falls only when it is dead. */
    FLIES,
    /** Stays where it was put, dead or alive. */
    FIXED;

    public boolean isOnFoot() {
        return this == WALKS || this == STRIDES;
    }
}
