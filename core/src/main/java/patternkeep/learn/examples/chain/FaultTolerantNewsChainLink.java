package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.function.Consumer;
import patternkeep.rules.Role;

/** Catches its own failure, so that the posts after it still get the news. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
record FaultTolerantNewsChainLink(
        String name, NewsUrgency minUrgency, Runnable action, Consumer<String> log, NewsChainHandler next)
        implements NewsChainHandler {
    @Override
    public void report(NewsUrgency news) {
        try {
            if (news.isAtLeast(minUrgency)) {
                action.run();
            }
        } catch (IllegalStateException failure) {
            log.accept("Noted for repair: " + failure.getMessage());
        }
        // Outside the try: a later link's exception must not be caught here.
        next.report(news);
    }
}
