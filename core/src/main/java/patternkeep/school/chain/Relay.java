package patternkeep.school.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;
import patternkeep.rules.Role;

/** Anything that news can be passed to. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
interface Relay {
    Relay END = news -> {};

    void report(Urgency news);
}
