package patternkeep.school;

import java.util.ArrayList;
import java.util.List;
import patternkeep.tools.console.Passage;
import patternkeep.tools.console.Rehearsal;

/** Runs a lesson's script, for tests of the drills. */
public final class Drilled {
    private final List<String> said = new ArrayList<>();
    private final Rehearsal rehearsal = new Rehearsal(() -> {}, said::add);

    public Drilled(String... script) {
        rehearsal.prepare(Passage.of(List.of(script))).forEach(Runnable::run);
    }

    public List<String> said() {
        return said;
    }

    public String value(String expression) {
        return rehearsal.value(Passage.of(List.of(expression)).rows().get(0));
    }
}
