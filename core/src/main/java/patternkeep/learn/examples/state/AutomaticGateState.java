package patternkeep.learn.examples.state;

import static patternkeep.rules.DesignPattern.STATE;

import patternkeep.rules.Role;

/** One state of a gate. Each method returns the next state, which by default is the same one. */
@Role(pattern = STATE, as = "state")
interface AutomaticGateState {
    default AutomaticGateState push() {
        return this;
    }

    default AutomaticGateState tick() {
        return this;
    }
}
