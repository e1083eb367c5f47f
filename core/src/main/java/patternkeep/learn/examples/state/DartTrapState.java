package patternkeep.learn.examples.state;

import static patternkeep.rules.DesignPattern.STATE;

import java.util.HashMap;
import java.util.Map;
import patternkeep.rules.Role;

/** One state of the dart trap. It follows its transitions, and ignores any other input. */
@Role(pattern = STATE, as = "state")
final class DartTrapState {
    private final String name;
    private final Runnable onEntry;
    private final Map<String, DartTrapState> transitions = new HashMap<>();

    DartTrapState(String name, Runnable onEntry) {
        this.name = name;
        this.onEntry = onEntry;
    }

    void addTransition(String input, DartTrapState next) {
        if (transitions.putIfAbsent(input, next) != null) {
            throw new IllegalArgumentException(name + " cannot have two transitions for " + input);
        }
    }

    void handle(String input, StatefulDartTrap trap) {
        DartTrapState next = transitions.get(input);
        if (next != null) {
            trap.changeTo(next);
        }
    }

    void enter() {
        onEntry.run();
    }

    String name() {
        return name;
    }
}
