package patternkeep.crash;

import java.util.List;
import java.util.Optional;

/**
 * What led up to an error.
 *
 * @param logLines the last lines of the game's log, the oldest first
 */
public record CrashContext(List<String> logLines, Optional<PlayBeforeCrash> recentPlay) {}
