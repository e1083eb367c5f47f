package patternkeep.school.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;
import patternkeep.rules.Role;

/** Acts on news that is urgent enough, and passes all news on. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
record Post(String name, Urgency least, Runnable duty, Relay next) implements Relay {
    @Override
    public void report(Urgency news) {
        if (news.isAtLeast(least)) {
            duty.run();
        }
        // No "else": acting on the news does not use it up.
        next.report(news);
    }
}
