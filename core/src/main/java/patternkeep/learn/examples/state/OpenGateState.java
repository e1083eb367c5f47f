package patternkeep.learn.examples.state;

import static patternkeep.rules.DesignPattern.STATE;

import patternkeep.rules.Role;

/** Has a counter, so each gate needs its own object. */
@Role(pattern = STATE, as = "concrete state")
final class OpenGateState implements AutomaticGateState {
    private int ticksLeft = 3;

    @Override
    public AutomaticGateState tick() {
        ticksLeft--;
        return ticksLeft > 0 ? this : ClosedGateState.CLOSED;
    }
}
