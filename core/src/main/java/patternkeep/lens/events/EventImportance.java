package patternkeep.lens.events;

/** How much an event matters, from least to most. */
public enum EventImportance {
    /** The pattern ran and changed nothing. Shown only in a what-if, or when a script asks for it. */
    IDLE,
    /** A command, or an enemy's choice to attack. */
    MINOR,
    /** A shot, a change of stance, a pick-up, or a call to a class that has no describer. */
    NOTABLE,
    /** A hit, a changed stat, an observer that fired, an upgrade, a checkpoint, a new behaviour, or a win. */
    MAJOR
}
