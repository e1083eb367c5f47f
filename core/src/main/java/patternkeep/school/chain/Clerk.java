package patternkeep.school.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import patternkeep.rules.Role;

/** Signs each visitor in, and then out. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "interceptor")
final class Clerk implements Interceptor {
    private final Consumer<String> log;
    private int entries;

    Clerk(Consumer<String> log) {
        this.log = log;
    }

    @Override
    public int intercept(String visitor, IntSupplier rest) {
        entries++;
        log.accept("The clerk signs the " + visitor + " in.");
        int gold = rest.getAsInt();
        log.accept("The clerk signs the " + visitor + " out, with " + gold + " gold.");
        return gold;
    }

    int entries() {
        return entries;
    }
}
