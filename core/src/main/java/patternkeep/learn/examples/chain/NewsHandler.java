package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Anything that news can be passed to. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
interface NewsHandler {
    NewsHandler END = news -> {};

    void report(NewsUrgency news);
}
