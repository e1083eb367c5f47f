package patternkeep.learn.examples.chain.delayed;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Answers if it is fast enough, and otherwise passes the request on when its time limit ends. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
final class TimeLimitHandler implements HelpHandler {
    static final int LIMIT_MINUTES = 3;

    private final String name;
    private final int minutesNeeded;
    private final HelpCall call;
    private final HelpHandler next;
    private boolean hasRequest;
    private int receivedAt;

    TimeLimitHandler(String name, int minutesNeeded, HelpCall call, HelpHandler next) {
        this.name = name;
        this.minutesNeeded = minutesNeeded;
        this.call = call;
        this.next = next;
    }

    @Override
    public void receive(int now) {
        hasRequest = true;
        receivedAt = now;
        call.reach(name, now);
    }

    @Override
    public void onMinute(int now) {
        int waited = now - receivedAt;
        if (hasRequest && waited >= minutesNeeded) {
            hasRequest = false;
            call.answer(name, now);
        } else if (hasRequest && waited >= LIMIT_MINUTES) {
            // Only one handler may have the request.
            hasRequest = false;
            next.receive(now);
        }
    }
}
