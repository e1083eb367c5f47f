package patternkeep.bot;

import java.util.List;
import patternkeep.rules.commands.Command;

/** All that a player can do in a tick. */
public sealed interface BotMove {
    /** Lets a tick pass with these commands. */
    record Play(List<Command> commands) implements BotMove {}

    /** Holds the rewind key. */
    record Rewind() implements BotMove {}

    /** Gives up. */
    record Resign() implements BotMove {}
}
