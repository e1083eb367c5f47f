package patternkeep.crash;

import java.util.List;
import java.util.Optional;
import patternkeep.level.Level;
import patternkeep.replay.timeline.TimelineSegment;

/**
 * What the game was doing before an error.
 *
 * @param logLines the last lines of the game's log, oldest first
 */
public record CrashContext(List<String> logLines, Optional<RecentPlay> recentPlay) {
    /** The last seconds of a play, including the commands of a tick that threw. */
    public record RecentPlay(Level level, List<TimelineSegment> segments) {}
}
