package patternkeep.script.chains;

import static patternkeep.rules.DesignPattern.DECORATOR;

import java.util.function.Function;
import patternkeep.rules.Role;

/**
 * Runs a command, and restores the context if the command fails.
 *
 * @param savepoint saves the context, and returns the action that restores it
 */
@Role(pattern = DECORATOR, as = "transaction executor")
public record TransactionExecutor<T, C>(CommandExecutor<T, C> inner, Function<C, Runnable> savepoint)
        implements CommandExecutor<T, C> {
    @Override
    public void execute(T command, C context) {
        Runnable rollBack = savepoint.apply(context);
        try {
            inner.execute(command, context);
        } catch (RuntimeException failure) {
            rollBack.run();
            throw failure;
        }
    }
}
