package patternkeep.learn.examples.state;

import static patternkeep.rules.DesignPattern.STATE;

import patternkeep.rules.Role;

/** Has no counter and no flag. It remembers only its current state. */
@Role(pattern = STATE, as = "context")
final class StatefulDartTrap {
    private DartTrapState state;

    StatefulDartTrap(DartTrapState first) {
        this.state = first;
    }

    void handle(String input) {
        state.handle(input, this);
    }

    void changeTo(DartTrapState next) {
        state = next;
        state.enter();
    }

    DartTrapState state() {
        return state;
    }
}
