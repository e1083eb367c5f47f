package patternkeep.learn.examples.chain.web;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import patternkeep.rules.Role;

/** Passes on at most {@code limit} requests in any ten seconds. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "interceptor")
final class RateLimitInterceptor implements WebInterceptor {
    private static final int PERIOD_SECONDS = 10;

    private final List<Integer> passedTimes = new ArrayList<>();
    private final int limit;
    private final IntSupplier clock;

    RateLimitInterceptor(int limit, IntSupplier clock) {
        this.limit = limit;
        this.clock = clock;
    }

    @Override
    public String intercept(String user, Supplier<String> rest) {
        int now = clock.getAsInt();
        // Forget the requests that are too old to count.
        passedTimes.removeIf(time -> now - time >= PERIOD_SECONDS);
        if (passedTimes.size() >= limit) {
            return "too many requests";
        }
        passedTimes.add(now);
        return rest.get();
    }
}
