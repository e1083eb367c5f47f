package patternkeep.learn.examples.chain;

import patternkeep.rules.HasTextId;

/** How much a piece of news matters, least first. */
enum NewsUrgency implements HasTextId {
    GOSSIP,
    WARNING,
    ALARM;

    boolean isAtLeast(NewsUrgency other) {
        return compareTo(other) >= 0;
    }
}
