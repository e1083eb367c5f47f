package patternkeep.learn.lessons.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.io.ErrorCollector;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.world.World;
import patternkeep.script.lesson.FalseConditionDescriber;
import patternkeep.script.lesson.LessonScriptRunner;
import patternkeep.script.lesson.ScriptSourceLines.Row;
import patternkeep.script.runtime.ExpectationFailedException;

/**
 * One run of a page's script, recorded as frames. The constructor runs the scene block, and {@link #play} the run
 * block.
 */
public final class RecordedLessonScriptRun {
    private static final int MAX_PRINTED_LINES = 60;

    private final LessonScriptRunner runner =
            new LessonScriptRunner(() -> recordFrame(true, Optional.empty()), this::onPrinted);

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
    public record Frame(Snapshot world, boolean timePassed, List<GameEvent> events, Optional<String> printedLine) {
        /** A scene is shown only if it has a player. */
        public boolean hasPlayer() {
            return World.restore(world, new Subject<>()).roster().player().isPresent();
        }
    }

    RecordedLessonScriptRun(PageScript script) {
        this.script = script;
        ErrorCollector errors = new ErrorCollector();
        errors.run(() -> runner.prepare(script.scene()).forEach(RecordedLessonScriptRun::run));
        statements = errors.get(() -> runner.prepare(script.run())).orElse(List.of());
        errors.throwIfAny();
        frames.clear();
        runner.levelRunner().events().subscribe(events::add);
        recordFrame(false, Optional.empty());
    }

    /** A failed {@code expect} is reported like any other error in the lesson. */
    private static void run(Runnable statement) {
        try {
            statement.run();
        } catch (ExpectationFailedException failed) {
            throw new BadInputException(failed.position(), failed.reason());
        }
    }

    /** Call it once. If a statement fails, the frames before it are kept. */
    public RecordedLessonScriptRun play() {
        for (Runnable statement : statements) {
            run(statement);
            Snapshot lastRecorded = frames.get(frames.size() - 1).world();
            if (!events.isEmpty() || !saveWorld().equals(lastRecorded)) {
                recordFrame(false, Optional.empty());
            }
        }
        return this;
    }

    private void onPrinted(String line) {
        if (++printedLineCount > MAX_PRINTED_LINES) {
            Row first = Stream.concat(script.run().rows().stream(), script.scene().rows().stream())
                    .findFirst()
                    .orElseThrow();
            throw first.error("a page may print at most " + MAX_PRINTED_LINES + " lines");
        }
        recordFrame(false, Optional.of(line));
    }

    private void recordFrame(boolean timePassed, Optional<String> printedLine) {
        frames.add(new Frame(saveWorld(), timePassed, List.copyOf(events), printedLine));
        events.clear();
    }

    private Snapshot saveWorld() {
        return runner.levelRunner().world().save();
    }

    /** The first frame is the world after the scene block. */
    public List<Frame> frames() {
        return List.copyOf(frames);
    }

    public List<String> printedLines() {
        return frames.stream().flatMap(frame -> frame.printedLine().stream()).toList();
    }

    public boolean hasPlayer() {
        return frames.get(0).hasPlayer();
    }

    /** Fills in the current values, so the result differs before and after {@link #play}. */
    public LessonText fill(LessonText text) {
        return text.withValues(runner::interpolate);
    }

    public String evaluate(Row expression) {
        return runner.evaluateToText(expression);
    }

    boolean isTrue(Row condition) {
        return runner.isTrue(condition);
    }

    /** Says why the condition is false, with the current values. */
    LessonText describeFalse(Row condition) {
        SentenceBuilder text = new SentenceBuilder();
        FalseConditionDescriber.describe(runner, condition)
                .forEach(sentence -> text.code(sentence.subject()).plain(sentence.rest() + " "));
        return text.build();
    }
}
