package patternkeep.rules.stats;

/** What can be asked of the broker. */
public enum Stat {
    ATTACK,
    DEFENSE
}
