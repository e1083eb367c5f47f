package patternkeep.rules.history;

/**
 * All that a course needs to go on from some step.
 *
 * @param ledger what the course keeps beside its world
 */
public record Moment(Snapshot world, Snapshot ledger) {}
