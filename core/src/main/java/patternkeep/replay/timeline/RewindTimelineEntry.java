package patternkeep.replay.timeline;

import java.util.List;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.LevelSnapshot;

/** What a timeline announces to its observers. All entries, in order, describe the whole play. */
public sealed interface RewindTimelineEntry {
    /** One step was played. The fingerprint is a hash of the world after it. */
    record Step(List<Command> commands, int fingerprint) implements RewindTimelineEntry {}

    /** A segment begins. The cause is empty unless something other than commands changed the world. */
    record Keyframe(LevelSnapshot snapshot, String cause) implements RewindTimelineEntry {}

    /** All steps after the first {@code step} are undone. */
    record Rewind(int step) implements RewindTimelineEntry {}
}
