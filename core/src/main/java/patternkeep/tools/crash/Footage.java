package patternkeep.tools.crash;

import java.util.List;
import patternkeep.tools.levels.Level;
import patternkeep.tools.timeline.Stretch;

/** The end of a play, with the commands of a tick that never finished. */
public record Footage(Level level, List<Stretch> stretches) {}
