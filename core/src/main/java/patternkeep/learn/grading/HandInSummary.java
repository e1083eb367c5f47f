package patternkeep.learn.grading;

import java.nio.file.Path;
import java.util.List;

/**
 * What a hand-in holds.
 *
 * @param exercises the ids of the exercises that were packed
 * @param lines sentences that say what was packed
 * @param warnings sentences about what was not packed
 */
public record HandInSummary(Path file, List<String> exercises, List<String> lines, List<String> warnings) {}
