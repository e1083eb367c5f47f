package patternkeep.learn.examples.chain.web;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.function.Supplier;
import patternkeep.rules.Role;

/** A handler that runs before a web page. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "interceptor")
interface WebInterceptor {
    /** Returns the answer for the user. Calling {@code rest} runs all the later handlers, and then the page. */
    String intercept(String user, Supplier<String> rest);
}
