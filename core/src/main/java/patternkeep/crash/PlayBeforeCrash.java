package patternkeep.crash;

import java.util.List;
import patternkeep.level.Level;
import patternkeep.replay.timeline.TimelineSegment;

/** The end of a play, with the commands of a tick that never finished. */
public record PlayBeforeCrash(Level level, List<TimelineSegment> segments) {}
