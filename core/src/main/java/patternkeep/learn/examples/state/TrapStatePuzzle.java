package patternkeep.learn.examples.state;

import static patternkeep.learn.examples.DrillSupport.require;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.script.lesson.DrillContext;

/** A challenge: a dart trap with three states, whose transitions the learner chooses. */
final class TrapStatePuzzle {
    private static final int DART_DAMAGE = 15;
    private static final int STEP_TICKS = 8;
    private static final int QUIET_TICKS = 20;
    private static final List<String> INPUTS = List.of("step", "quiet");

    private final DrillContext drill;
    private final Map<String, DartTrapState> states = Map.of(
            "asleep", new DartTrapState("Asleep", () -> {}),
            "wary", new DartTrapState("Alert", () -> {}),
            "firing", new DartTrapState("Firing", () -> fired = true));
    private final StatefulDartTrap trap = new StatefulDartTrap(stateNamed("asleep"));
    private boolean fired;

    TrapStatePuzzle(DrillContext drill) {
        this.drill = drill;
    }

    /** Takes a transition such as {@code asleep step wary}. */
    void wire(String transition) {
        List<String> words = List.of(transition.split(" ", -1));
        require(
                words.size() == 3 && INPUTS.contains(words.get(1)),
                "a transition is a state, then step or quiet, then a state");
        stateNamed(words.get(0)).addTransition(words.get(1), stateNamed(words.get(2)));
    }

    /** The walker takes some steps without a break, and then stands quiet. */
    void walkPast(Creature walker, int side, int steps) {
        StringJoiner report =
                new StringJoiner(", ", walker.kind() == CreatureKind.PLAYER ? "You walk: " : "The goblin walks: ", "");
        for (int step = 0; step < steps; step++) {
            walker.fighter().locomotion().steer(walker.alive() ? side : 0);
            drill.tick(STEP_TICKS);
            report.add(sendInput("step", walker));
        }
        walker.fighter().locomotion().steer(0);
        drill.tick(QUIET_TICKS);
        report.add(sendInput("quiet", walker));
        drill.print(report.toString());
    }

    private String sendInput(String input, Creature walker) {
        fired = false;
        trap.handle(input);
        if (fired) {
            drill.hit(walker, DART_DAMAGE);
        }
        return trap.state().name();
    }

    private DartTrapState stateNamed(String name) {
        DartTrapState state = states.get(name);
        if (state == null) {
            throw new IllegalArgumentException("a state is asleep, wary or firing, and not " + name);
        }
        return state;
    }
}
