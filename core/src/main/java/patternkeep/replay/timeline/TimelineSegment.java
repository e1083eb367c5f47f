package patternkeep.replay.timeline;

import java.util.List;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.Snapshot;

/**
 * Some steps of a play in which only commands changed the world, so they can be run again.
 *
 * @param firstStep how many steps came before it. Steps count on through a retry, while the world's tick goes back
 * @param cause what put the world in its {@code start}, such as a console statement; empty if play led there
 * @param steps the commands of each step
 */
public record TimelineSegment(int firstStep, Snapshot start, String cause, List<List<Command>> steps) {}
