package patternkeep.tools.timeline;

import java.util.List;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.Moment;

/** What a timeline tells its observers. Together, in order, the entries are the whole play. */
public sealed interface Entry {
    /** One step was played, and left a world with this fingerprint. */
    record Step(List<Command> commands, int fingerprint) implements Entry {}

    /** A stretch begins. Its cause is empty if play led here. */
    record Keyframe(Moment moment, String cause) implements Entry {}

    /** Everything after this many steps is taken back. */
    record Rewind(int step) implements Entry {}
}
