package patternkeep.learn.lessons.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.script.lesson.LessonScriptRunner;
import patternkeep.script.lesson.SourceBlock;
import patternkeep.script.runtime.ExpectationFailedException;

/** One run of a sketch, filmed. The scene is set as it is made; the rest waits for {@link #play}. */
public final class PageScriptRun {
    private static final int MAX_PRINTED_LINES = 60;

    private final LessonScriptRunner rehearsal =
            new LessonScriptRunner(() -> recordFrame(true, Optional.empty()), this::onPrinted);
    private final LevelRunner arena = rehearsal.levelRunner();
    private final List<GameEvent> events = new ArrayList<>();
    private final List<Frame> frames = new ArrayList<>();
    private final PageScript script;
    private final List<Runnable> statements;
    private int printedLineCount;

    /**
     * The world at one moment of the run.
     *
     * @param timePassed whether time passed since the frame before
     * @param events those announced since the frame before
     */
    public record Frame(Snapshot world, boolean timePassed, List<GameEvent> events, Optional<String> printedLine) {}

    PageScriptRun(PageScript script) {
        this.script = script;
        rehearsal.prepare(script.scene()).forEach(PageScriptRun::run);
        statements = rehearsal.prepare(script.run());
        frames.clear();
        arena.events().subscribe(events::add);
        recordFrame(false, Optional.empty());
    }

    /** A failed {@code expect} is a fault of the lesson like any other. */
    private static void run(Runnable statement) {
        try {
            statement.run();
        } catch (ExpectationFailedException failed) {
            throw new BadInputException(failed.position(), failed.reason());
        }
    }

    /** Call it once. What ran before a fault stays on film. */
    public PageScriptRun play() {
        for (Runnable statement : statements) {
            run(statement);
            if (!events.isEmpty()
                    || !arena.world()
                            .save()
                            .equals(frames.get(frames.size() - 1).world())) {
                recordFrame(false, Optional.empty());
            }
        }
        return this;
    }

    private void onPrinted(String line) {
        if (++printedLineCount > MAX_PRINTED_LINES) {
            SourceBlock.Row first = Stream.concat(script.run().rows().stream(), script.scene().rows().stream())
                    .findFirst()
                    .orElseThrow();
            throw first.error("a page may print at most " + MAX_PRINTED_LINES + " lines");
        }
        recordFrame(false, Optional.of(line));
    }

    private void recordFrame(boolean tick, Optional<String> said) {
        frames.add(new Frame(arena.world().save(), tick, List.copyOf(events), said));
        events.clear();
    }

    /** The first is the scene as it was set. */
    public List<Frame> frames() {
        return List.copyOf(frames);
    }

    public List<String> printedLines() {
        return frames.stream().flatMap(frame -> frame.printedLine().stream()).toList();
    }

    /** A scene is shown only if it has a player. */
    public boolean hasPlayer() {
        return MapLevelRunner.rerunFrom(frames.get(0).world())
                .world()
                .roster()
                .player()
                .isPresent();
    }

    /** With the values as they are now: before {@link #play} or after it. */
    public LessonText fill(LessonText text) {
        return text.withValues(rehearsal::interpolate);
    }

    String evaluate(SourceBlock.Row expression) {
        return rehearsal.evaluateToText(expression);
    }

    boolean isTrue(SourceBlock.Row claim) {
        return rehearsal.isTrue(claim);
    }
}
