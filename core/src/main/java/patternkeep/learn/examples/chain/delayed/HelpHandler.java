package patternkeep.learn.examples.chain.delayed;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** A handler that may need some minutes to answer a call for help. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
interface HelpHandler {
    /** Gives the request to this handler, at the minute {@code now}. */
    void receive(int now);

    /** Called once for each minute. */
    void onMinute(int now);
}
