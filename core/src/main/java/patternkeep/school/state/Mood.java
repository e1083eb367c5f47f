package patternkeep.school.state;

import static patternkeep.rules.DesignPattern.STATE;

import java.util.HashMap;
import java.util.Map;
import patternkeep.rules.Role;

/** One state of the dart trap. It knows where each input leads, and ignores any other. */
@Role(pattern = STATE, as = "state")
final class Mood {
    private final String name;
    private final Runnable onEntry;
    private final Map<String, Mood> exits = new HashMap<>();

    Mood(String name, Runnable onEntry) {
        this.name = name;
        this.onEntry = onEntry;
    }

    void lead(String input, Mood next) {
        if (exits.putIfAbsent(input, next) != null) {
            throw new IllegalArgumentException(name + " cannot have two answers to " + input);
        }
    }

    void hear(String input, DartTrap trap) {
        Mood next = exits.get(input);
        if (next != null) {
            trap.become(next);
        }
    }

    void enter() {
        onEntry.run();
    }

    String name() {
        return name;
    }
}
