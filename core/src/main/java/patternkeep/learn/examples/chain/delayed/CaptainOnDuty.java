package patternkeep.learn.examples.chain.delayed;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** The last handler. It answers at once, so every call for help gets an answer. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "fallback")
record CaptainOnDuty(HelpCall call) implements HelpHandler {
    @Override
    public void receive(int now) {
        call.answer("captain", now);
    }

    @Override
    public void onMinute(int now) {}
}
