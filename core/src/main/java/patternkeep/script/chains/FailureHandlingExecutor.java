package patternkeep.script.chains;

import static patternkeep.rules.DesignPattern.DECORATOR;

import java.util.function.Predicate;
import patternkeep.rules.Role;

/**
 * Runs a chain. If the chain fails, it runs the chain's handler instead of passing the failure on.
 *
 * @param canHandle decides whether a handler may handle this failure
 */
@Role(pattern = DECORATOR, as = "failure handler")
public record FailureHandlingExecutor<T, C>(
        CommandExecutor<GuardedCommandSequence<T>, C> inner,
        CommandExecutor<T, C> commandExecutor,
        Predicate<RuntimeException> canHandle)
        implements CommandExecutor<GuardedCommandSequence<T>, C> {
    @Override
    public void execute(GuardedCommandSequence<T> chain, C context) {
        try {
            inner.execute(chain, context);
        } catch (RuntimeException failure) {
            if (chain.handler().isEmpty() || !canHandle.test(failure)) {
                throw failure;
            }
            for (T command : chain.handler().get()) {
                commandExecutor.execute(command, context);
            }
        }
    }
}
