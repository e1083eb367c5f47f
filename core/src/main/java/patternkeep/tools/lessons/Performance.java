package patternkeep.tools.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.Course;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.console.ExpectationFailed;
import patternkeep.tools.console.Passage;
import patternkeep.tools.console.Rehearsal;
import patternkeep.tools.text.BadInput;

/** One run of a sketch, filmed. The scene is set as it is made; the rest waits for {@link #play}. */
public final class Performance {
    private static final int MOST_LINES = 60;

    private final Rehearsal rehearsal = new Rehearsal(() -> film(true, Optional.empty()), this::hear);
    private final Course arena = rehearsal.course();
    private final List<GameEvent> events = new ArrayList<>();
    private final List<Frame> frames = new ArrayList<>();
    private final Sketch sketch;
    private final List<Runnable> statements;
    private int lines;

    /**
     * The world at one moment of the run.
     *
     * @param tick whether time passed since the frame before
     * @param events those announced since the frame before
     */
    public record Frame(Snapshot world, boolean tick, List<GameEvent> events, Optional<String> said) {}

    Performance(Sketch sketch) {
        this.sketch = sketch;
        rehearsal.prepare(sketch.scene()).forEach(Performance::run);
        statements = rehearsal.prepare(sketch.run());
        frames.clear();
        arena.events().subscribe(events::add);
        film(false, Optional.empty());
    }

    /** A failed {@code expect} is a fault of the lesson like any other. */
    private static void run(Runnable statement) {
        try {
            statement.run();
        } catch (ExpectationFailed failed) {
            throw new BadInput(failed.place(), failed.reason());
        }
    }

    /** Call it once. What ran before a fault stays on film. */
    public Performance play() {
        for (Runnable statement : statements) {
            run(statement);
            if (!events.isEmpty()
                    || !arena.world()
                            .save()
                            .equals(frames.get(frames.size() - 1).world())) {
                film(false, Optional.empty());
            }
        }
        return this;
    }

    private void hear(String line) {
        if (++lines > MOST_LINES) {
            Passage.Row first = Stream.concat(sketch.run().rows().stream(), sketch.scene().rows().stream())
                    .findFirst()
                    .orElseThrow();
            throw first.fault("a page may print at most " + MOST_LINES + " lines");
        }
        film(false, Optional.of(line));
    }

    private void film(boolean tick, Optional<String> said) {
        frames.add(new Frame(arena.world().save(), tick, List.copyOf(events), said));
        events.clear();
    }

    /** The first is the scene as it was set. */
    public List<Frame> frames() {
        return List.copyOf(frames);
    }

    public List<String> said() {
        return frames.stream().flatMap(frame -> frame.said().stream()).toList();
    }

    /** A scene is shown only if it has a player. */
    public boolean hasStage() {
        return Quest.rerunFrom(frames.get(0).world()).world().roster().player().isPresent();
    }

    /** With the values as they are now: before {@link #play} or after it. */
    public Prose fill(Prose text) {
        return text.filled(rehearsal::fill);
    }

    String value(Passage.Row expression) {
        return rehearsal.value(expression);
    }

    boolean holds(Passage.Row claim) {
        return rehearsal.holds(claim);
    }
}
