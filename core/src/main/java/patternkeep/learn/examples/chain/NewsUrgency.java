package patternkeep.learn.examples.chain;

import patternkeep.rules.HasTextId;

/** How urgent a piece of news is, from least to most. */
enum NewsUrgency implements HasTextId {
    GOSSIP,
    WARNING,
    ALARM;

    boolean isAtLeast(NewsUrgency other) {
        return compareTo(other) >= 0;
    }
}
