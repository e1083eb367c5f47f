package patternkeep.script.chains;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.List;
import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.rules.effects.Subject;
import patternkeep.script.chains.CommandChainEvent.Stage;

/** Runs a chain's preconditions, commands and postconditions in order, and tells observers about each. */
@Role(pattern = COMMAND, as = "chain executor")
public record SequentialExecutor<T, C>(CommandExecutor<T, C> commandExecutor, Subject<CommandChainEvent<T>> events)
        implements CommandExecutor<GuardedCommandSequence<T>, C> {
    @Override
    public void execute(GuardedCommandSequence<T> chain, C context) {
        announce(Stage.CHAIN_BEGIN, chain);
        runAll(chain.preconditions(), Stage.CHAIN_BROKEN, chain, context);
        runAll(chain.commands(), Stage.CHAIN_THROWN, chain, context);
        runAll(chain.postconditions(), Stage.CHAIN_BROKEN, chain, context);
        announce(Stage.CHAIN_END, chain);
    }

    private void runAll(List<T> commands, Stage onFailure, GuardedCommandSequence<T> chain, C context) {
        try {
            for (T command : commands) {
                events.announce(new CommandChainEvent<>(Stage.COMMAND_BEGIN, chain, Optional.of(command)));
                commandExecutor.execute(command, context);
                events.announce(new CommandChainEvent<>(Stage.COMMAND_END, chain, Optional.of(command)));
            }
        } catch (RuntimeException failure) {
            announce(onFailure, chain);
            throw failure;
        }
    }

    private void announce(Stage stage, GuardedCommandSequence<T> chain) {
        events.announce(new CommandChainEvent<>(stage, chain, Optional.empty()));
    }
}
