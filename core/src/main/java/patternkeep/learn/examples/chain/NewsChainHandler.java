package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.HasTextId;
import patternkeep.rules.Role;

/** A handler in the chain that carries news. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
interface NewsChainHandler {
    NewsChainHandler END = news -> {};

    void report(NewsUrgency news);

    /** How urgent a piece of news is, from least to most. */
    enum NewsUrgency implements HasTextId {
        GOSSIP,
        WARNING,
        ALARM;

        boolean isAtLeast(NewsUrgency other) {
            return compareTo(other) >= 0;
        }
    }
}
