package patternkeep.learn.examples.chain.web;

import static patternkeep.learn.examples.DrillSupport.require;

import java.util.List;
import java.util.function.Consumer;

/** Builds the chains of a small web server, and sends requests through them. */
public final class WebServerDemo {
    private final Consumer<String> log;
    private int second;

    public WebServerDemo(Consumer<String> log) {
        this.log = log;
    }

    /** Returns the answer that the user gets. */
    public String requestPage(String user, String page) {
        WebInterceptor logging = new PrintingInterceptor("log", "records the request", log);
        WebInterceptor language = new PrintingInterceptor("language", "chooses English", log);
        WebInterceptor basic = new InterceptorStack("basic", List.of(logging, language));
        WebInterceptor secure = new InterceptorStack("secure", List.of(basic, new LoginInterceptor(log)));
        WebInterceptor stack = switch (page) {
            case "home" -> basic;
            case "account" -> secure;
            default -> throw new IllegalArgumentException("choose the page home or account");
        };
        log.accept("The " + user + " asks for the " + page + " page.");
        String answer = stack.intercept(user, () -> "the " + page + " page");
        log.accept("Answer: " + answer + ".");
        return answer;
    }

    /** Sends one request at each of the times, through one rate limiter. */
    public void requestAt(int limit, int... seconds) {
        require(limit >= 0, "the limit cannot be negative");
        WebInterceptor limiter = new RateLimitInterceptor(limit, () -> second);
        for (int time : seconds) {
            require(time >= second, "the times must start at 0 or later, and must not decrease");
            second = time;
            log.accept("Second " + time + ": " + limiter.intercept("guest", () -> "the home page") + ".");
        }
    }
}
