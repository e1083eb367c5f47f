package patternkeep.learn.examples.chain.web;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.function.Consumer;
import java.util.function.Supplier;
import patternkeep.rules.Role;

/** Prints one line, and passes every request on. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "interceptor")
record PrintingInterceptor(String name, String line, Consumer<String> log) implements WebInterceptor {
    @Override
    public String intercept(String user, Supplier<String> rest) {
        log.accept("  " + name + ": " + line);
        return rest.get();
    }
}
