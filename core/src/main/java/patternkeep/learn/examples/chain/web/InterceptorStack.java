package patternkeep.learn.examples.chain.web;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.List;
import java.util.function.Supplier;
import patternkeep.rules.Role;

/** A named list of interceptors. It is an interceptor too, so a stack can be a member of another stack. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "interceptor")
record InterceptorStack(String name, List<WebInterceptor> members) implements WebInterceptor {
    @Override
    public String intercept(String user, Supplier<String> rest) {
        return runFrom(0, user, rest);
    }

    private String runFrom(int index, String user, Supplier<String> rest) {
        if (index == members.size()) {
            // Continue with the handlers that come after this stack.
            return rest.get();
        }
        Supplier<String> later = () -> runFrom(index + 1, user, rest);
        return members.get(index).intercept(user, later);
    }
}
