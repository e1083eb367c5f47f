package patternkeep.bot;

import java.util.List;
import patternkeep.rules.commands.Command;

/** What the bot does in one tick. A human player has the same choices. */
public sealed interface BotMove {
    /** Plays one tick with these commands. */
    record Play(List<Command> commands) implements BotMove {}

    /** Holds the rewind key. */
    record Rewind() implements BotMove {}

    /** Gives up. */
    record Resign() implements BotMove {}
}
