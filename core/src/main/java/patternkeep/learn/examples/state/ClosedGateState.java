package patternkeep.learn.examples.state;

import static patternkeep.rules.DesignPattern.STATE;

import patternkeep.rules.Role;

/** Has no data, so all gates share one object. */
@Role(pattern = STATE, as = "concrete state")
enum ClosedGateState implements AutomaticGateState {
    CLOSED;

    @Override
    public AutomaticGateState push() {
        return new OpenGateState();
    }
}
