package patternkeep.school.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.tools.console.Yard;

/** A dart trap with three moods, and those who walk past it. */
final class Gatehouse {
    private static final int DART_DAMAGE = 15;
    private static final int STEP_TICKS = 8;
    private static final int QUIET_TICKS = 20;
    private static final List<String> INPUTS = List.of("step", "quiet");

    private final Yard yard;
    private final Map<String, Mood> moods = new HashMap<>();
    private final DartTrap trap;
    private boolean fired;

    Gatehouse(Yard yard) {
        this.yard = yard;
        moods.put("asleep", new Mood("Asleep", () -> {}));
        moods.put("wary", new Mood("Wary", () -> {}));
        moods.put("firing", new Mood("Firing", () -> fired = true));
        trap = new DartTrap(mood("asleep"));
    }

    /** Takes a transition such as {@code asleep step wary}. */
    void wire(String transition) {
        List<String> words = List.of(transition.split(" ", -1));
        if (words.size() != 3 || !INPUTS.contains(words.get(1))) {
            throw new IllegalArgumentException("a transition is a mood, then step or quiet, then a mood");
        }
        mood(words.get(0)).lead(words.get(1), mood(words.get(2)));
    }

    /** The walker takes some steps without a break, and then stands quiet. */
    void pass(Creature walker, int side, int steps) {
        StringJoiner story = new StringJoiner(", ", walker.kind() == Kind.PLAYER ? "You: " : "Goblin: ", "");
        for (int step = 0; step < steps; step++) {
            walker.fighter().legs().steer(walker.alive() ? side : 0);
            yard.tick(STEP_TICKS);
            story.add(tell("step", walker));
        }
        walker.fighter().legs().steer(0);
        yard.tick(QUIET_TICKS);
        story.add(tell("quiet", walker));
        yard.say(story.toString());
    }

    private String tell(String input, Creature walker) {
        fired = false;
        trap.hear(input);
        if (fired) {
            yard.hit(walker, DART_DAMAGE);
        }
        return input + " > " + trap.mood().name();
    }

    private Mood mood(String name) {
        Mood mood = moods.get(name);
        if (mood == null) {
            throw new IllegalArgumentException("a mood is asleep, wary or firing, and not " + name);
        }
        return mood;
    }
}
