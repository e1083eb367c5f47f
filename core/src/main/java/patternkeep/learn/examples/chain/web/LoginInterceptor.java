package patternkeep.learn.examples.chain.web;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.function.Consumer;
import java.util.function.Supplier;
import patternkeep.rules.Role;

/** Stops the requests of a guest. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "interceptor")
record LoginInterceptor(Consumer<String> log) implements WebInterceptor {
    @Override
    public String intercept(String user, Supplier<String> rest) {
        log.accept("  login: checks the user");
        if (user.equals("guest")) {
            return "please log in";
        }
        return rest.get();
    }
}
