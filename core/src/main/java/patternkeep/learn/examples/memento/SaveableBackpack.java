package patternkeep.learn.examples.memento;

import static patternkeep.rules.DesignPattern.MEMENTO;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.Role;

/** A list of things, with a right way and a wrong way to save it. */
@Role(pattern = MEMENTO, as = "originator")
final class SaveableBackpack {
    private final List<String> things = new ArrayList<>(List.of("rope", "potion"));

    record Contents(List<String> things) {}

    Contents saveWithoutCopy() {
        // The same list, not a copy: it changes when the backpack changes.
        return new Contents(things);
    }

    Contents save() {
        return new Contents(List.copyOf(things));
    }

    void restore(Contents saved) {
        List<String> wanted = List.copyOf(saved.things());
        things.clear();
        things.addAll(wanted);
    }

    void use(String thing) {
        things.remove(thing);
    }

    String describe() {
        return String.join(", ", things);
    }
}
