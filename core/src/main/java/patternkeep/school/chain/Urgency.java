package patternkeep.school.chain;

import patternkeep.rules.Named;

/** How much a piece of news matters, least first. */
enum Urgency implements Named {
    GOSSIP,
    WARNING,
    ALARM;

    boolean isAtLeast(Urgency other) {
        return compareTo(other) >= 0;
    }
}
