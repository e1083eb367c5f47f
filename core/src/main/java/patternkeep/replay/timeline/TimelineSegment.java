package patternkeep.replay.timeline;

import java.util.List;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.Snapshot;

/**
 * A snapshot and the steps after it. Only commands changed the world in these steps, so they can be run again.
 *
 * @param firstStep how many steps came before. Steps keep counting after a retry, while the world's tick goes back
 * @param cause what changed the world to {@code start}, such as a console statement. Empty if only commands did
 * @param steps the commands of each step
 */
public record TimelineSegment(int firstStep, Snapshot start, String cause, List<List<Command>> steps) {}
