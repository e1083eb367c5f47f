package patternkeep.lens;

import java.util.List;
import patternkeep.rules.history.Snapshot;

/**
 * What the game did when a user's class failed outside a tick. The lens does it again in its copy.
 *
 * @param world the world just before
 * @param consoleLines the statement that failed, after the macros that it may need. Empty if the screen's questions
 *     failed, such as for a label
 */
public record FailureBetweenTicks(Snapshot world, List<String> consoleLines) {}
