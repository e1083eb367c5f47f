package patternkeep.learn.examples.state;

import static patternkeep.rules.DesignPattern.STATE;

import patternkeep.rules.Role;

/** A gate that opens when it is pushed, and closes some ticks later. */
@Role(pattern = STATE, as = "context")
final class AutomaticGate {
    private final String name;
    private AutomaticGateState state;

    AutomaticGate(String name, AutomaticGateState first) {
        this.name = name;
        this.state = first;
    }

    void push() {
        state = state.push();
    }

    void tick() {
        state = state.tick();
    }

    String describe() {
        return name + (state == ClosedGateState.CLOSED ? " closed" : " open");
    }
}
