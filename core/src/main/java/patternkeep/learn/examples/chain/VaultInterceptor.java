package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.function.IntSupplier;
import patternkeep.rules.Role;

/** A handler that may act both before and after the rest of its chain. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "interceptor")
interface VaultInterceptor {
    /** Returns the gold that the visitor leaves with. Calling {@code rest} runs all the later handlers. */
    int intercept(String visitor, IntSupplier rest);
}
