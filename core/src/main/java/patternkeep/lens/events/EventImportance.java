package patternkeep.lens.events;

/** How much a mark matters, from least to most. */
public enum EventImportance {
    /** The pattern ran and made no difference. Only a what-if or a script's own question shows these. */
    IDLE,
    /** A command, or a wind-up. */
    MINOR,
    /** A shot, a change of stance, a pick-up, or a class that the lens has no words for. */
    NOTABLE,
    /** A hit, a changed stat, an observer that fired, an upgrade, a checkpoint, a change of mind, or the end. */
    MAJOR
}
