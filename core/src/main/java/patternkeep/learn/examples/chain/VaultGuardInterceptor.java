package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.function.Consumer;
import java.util.function.IntSupplier;
import patternkeep.rules.Role;

/** Passes on only knights. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "interceptor")
record VaultGuardInterceptor(Consumer<String> log) implements VaultInterceptor {
    @Override
    public int intercept(String visitor, IntSupplier rest) {
        if (!visitor.equals("knight")) {
            log.accept("The guard stops the " + visitor + ".");
            // A short circuit: the rest of the chain does not run.
            return 0;
        }
        return rest.getAsInt();
    }
}
