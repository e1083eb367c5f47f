package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Acts on news that is urgent enough, and passes all news on. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
record UrgentNewsHandler(String name, NewsUrgency minUrgency, Runnable action, NewsChainHandler next)
        implements NewsChainHandler {
    @Override
    public void report(NewsUrgency news) {
        if (news.isAtLeast(minUrgency)) {
            action.run();
        }
        // No "else": the handler always passes the news on.
        next.report(news);
    }
}
