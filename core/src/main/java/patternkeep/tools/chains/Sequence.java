package patternkeep.tools.chains;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.List;
import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.rules.effects.Subject;
import patternkeep.tools.chains.ChainEvent.Stage;

/** Runs a chain from its preconditions to its postconditions, and announces how it goes. */
@Role(pattern = COMMAND, as = "chain executor")
public record Sequence<T, C>(Executor<T, C> each, Subject<ChainEvent<T>> events) implements Executor<Chain<T>, C> {
    @Override
    public void execute(Chain<T> chain, C context) {
        announce(Stage.CHAIN_BEGIN, chain);
        runAll(chain.preconditions(), Stage.CHAIN_BROKEN, chain, context);
        runAll(chain.commands(), Stage.CHAIN_THROWN, chain, context);
        runAll(chain.postconditions(), Stage.CHAIN_BROKEN, chain, context);
        announce(Stage.CHAIN_END, chain);
    }

    private void runAll(List<T> commands, Stage onFailure, Chain<T> chain, C context) {
        try {
            for (T command : commands) {
                events.announce(new ChainEvent<>(Stage.COMMAND_BEGIN, chain, Optional.of(command)));
                each.execute(command, context);
                events.announce(new ChainEvent<>(Stage.COMMAND_END, chain, Optional.of(command)));
            }
        } catch (RuntimeException failure) {
            announce(onFailure, chain);
            throw failure;
        }
    }

    private void announce(Stage stage, Chain<T> chain) {
        events.announce(new ChainEvent<>(stage, chain, Optional.empty()));
    }
}
