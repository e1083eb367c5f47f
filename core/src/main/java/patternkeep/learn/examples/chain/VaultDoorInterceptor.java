package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.function.Consumer;
import java.util.function.IntSupplier;
import patternkeep.rules.Role;

/** Opens before the rest of the chain runs, and closes after it. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "interceptor")
final class VaultDoorInterceptor implements VaultInterceptor {
    private final Consumer<String> log;
    private int openings;

    VaultDoorInterceptor(Consumer<String> log) {
        this.log = log;
    }

    @Override
    public int intercept(String visitor, IntSupplier rest) {
        openings++;
        log.accept("The door opens.");
        try {
            return rest.getAsInt();
        } finally {
            // This runs even if a later handler throws an exception.
            log.accept("The door closes.");
        }
    }

    int openings() {
        return openings;
    }
}
