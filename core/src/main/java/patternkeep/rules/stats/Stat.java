package patternkeep.rules.stats;

/** A number of a creature that modifiers can change. */
public enum Stat {
    /** Multiplies the power of each of its attacks. */
    ATTACK,
    /** Is taken off the damage of each attack on it. */
    DEFENSE
}
