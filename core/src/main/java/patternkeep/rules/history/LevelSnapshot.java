package patternkeep.rules.history;

/**
 * All that a course needs to go on from some step.
 *
 * @param checkpoints what the course keeps beside its world
 */
public record LevelSnapshot(Snapshot world, Snapshot checkpoints) {}
