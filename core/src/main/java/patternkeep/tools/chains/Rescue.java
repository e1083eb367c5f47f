package patternkeep.tools.chains;

import static patternkeep.rules.DesignPattern.DECORATOR;

import java.util.function.Predicate;
import patternkeep.rules.Role;

/**
 * Runs a chain's handler in place of the chain, if the chain fails.
 *
 * @param claim says whether a handler may take this failure
 */
@Role(pattern = DECORATOR, as = "failure handler")
public record Rescue<T, C>(Executor<Chain<T>, C> inner, Executor<T, C> each, Predicate<RuntimeException> claim)
        implements Executor<Chain<T>, C> {
    @Override
    public void execute(Chain<T> chain, C context) {
        try {
            inner.execute(chain, context);
        } catch (RuntimeException failure) {
            if (chain.handler().isEmpty() || !claim.test(failure)) {
                throw failure;
            }
            for (T command : chain.handler().get()) {
                each.execute(command, context);
            }
        }
    }
}
