package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.function.Consumer;
import java.util.function.IntSupplier;
import patternkeep.rules.Role;

/** Records each visitor before the rest of the chain, and the result after it. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "interceptor")
final class SignInInterceptor implements VaultInterceptor {
    private final Consumer<String> log;
    private int entries;

    SignInInterceptor(Consumer<String> log) {
        this.log = log;
    }

    @Override
    public int intercept(String visitor, IntSupplier rest) {
        entries++;
        log.accept("The clerk records the " + visitor + ".");
        int gold = rest.getAsInt();
        log.accept("The clerk records the result: " + gold + " gold.");
        return gold;
    }

    int entries() {
        return entries;
    }
}
