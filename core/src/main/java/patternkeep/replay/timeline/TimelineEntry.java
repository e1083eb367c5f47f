package patternkeep.replay.timeline;

import java.util.List;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.LevelSnapshot;

/** What a timeline tells its observers. Together, in order, the entries are the whole play. */
public sealed interface TimelineEntry {
    /** One step was played, and left a world with this fingerprint. */
    record Step(List<Command> commands, int fingerprint) implements TimelineEntry {}

    /** A stretch begins. Its cause is empty if play led here. */
    record Keyframe(LevelSnapshot moment, String cause) implements TimelineEntry {}

    /** Everything after this many steps is taken back. */
    record Rewind(int step) implements TimelineEntry {}
}
