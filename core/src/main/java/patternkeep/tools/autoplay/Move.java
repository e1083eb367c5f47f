package patternkeep.tools.autoplay;

import java.util.List;
import patternkeep.rules.commands.Command;

/** All that a player can do in a tick. */
public sealed interface Move {
    /** Lets a tick pass with these commands. */
    record Play(List<Command> commands) implements Move {}

    /** Holds the rewind key. */
    record Rewind() implements Move {}

    /** Gives up. */
    record Resign() implements Move {}
}
