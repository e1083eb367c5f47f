package patternkeep.bot;

import static patternkeep.rules.DesignPattern.STRATEGY;

import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Command;
import patternkeep.rules.world.World;

/** Decides what to do in the next tick. It may look at the world, and must not change it. */
@Role(pattern = STRATEGY, as = "strategy")
public interface BotStrategy {
    Move decide(World world);

    /** What the bot does in one tick. A human player has the same choices. */
    sealed interface Move {}

    /** Plays one tick with these commands. */
    record Play(List<Command> commands) implements Move {}

    /** Holds the rewind key. */
    record Rewind() implements Move {}

    /** Gives up. */
    record Resign() implements Move {}
}
