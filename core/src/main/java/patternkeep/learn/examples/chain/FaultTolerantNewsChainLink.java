package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.function.Consumer;
import patternkeep.rules.Role;

/** Catches its own failure, so that the later handlers still get the news. */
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
            log.accept("Exception recorded: " + failure.getMessage());
        }
        // Outside the try: a later handler's exception must not be caught here.
        next.report(news);
    }
}
