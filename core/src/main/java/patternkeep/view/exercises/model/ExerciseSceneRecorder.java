package patternkeep.view.exercises.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import patternkeep.io.BadInputException;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseCompiler;
import patternkeep.learn.exercises.ExerciseScene;
import patternkeep.learn.exercises.ExerciseSourceSelector;
import patternkeep.learn.lessons.model.PageScript;
import patternkeep.learn.lessons.model.RecordedLessonScriptRun;
import patternkeep.learn.lessons.model.RecordedLessonScriptRun.Frame;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.history.Snapshot;
import patternkeep.script.lesson.ScriptSourceLines;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.SourceFile;

/**
 * Runs an exercise's scene with the learner's classes, and records its frames. The classes stay installed afterwards,
 * because showing a frame restores objects of them. Closing puts the user's own code back.
 */
public final class ExerciseSceneRecorder implements AutoCloseable {
    private final Exercise exercise;
    private final CompiledUserCode usersOwnCode = CompiledUserCode.installed();
    private boolean closed;

    public ExerciseSceneRecorder(Exercise exercise) {
        this.exercise = exercise;
    }

    /** Slow, so call it on a worker thread. It is empty if the files do not compile. */
    public List<Frame> record(ExerciseScene scene, List<SourceFile> files) {
        CompiledUserCode code = ExerciseCompiler.compile(exercise, ExerciseSourceSelector.select(exercise, files));
        if (!code.problems().isEmpty() || !install(code)) {
            return List.of();
        }
        RecordedLessonScriptRun run = new PageScript(
                        Optional.of(exercise.pattern()), ScriptSourceLines.EMPTY, scene.script(), List.of())
                .start();
        try {
            run.play();
        } catch (BadInputException expected) {
            // The scene is shown up to the failure. The verdict's last check gives the cause.
        }
        return withoutSetUp(run.frames());
    }

    /** The first frame becomes the world just before the first thing happens, with all its creatures in place. */
    private static List<Frame> withoutSetUp(List<Frame> frames) {
        int start = IntStream.range(0, frames.size())
                .filter(i -> frames.get(i).hasPlayer())
                .findFirst()
                .orElse(0);
        while (start + 1 < frames.size() && isSetUp(frames.get(start + 1))) {
            start++;
        }
        Snapshot world = frames.get(start).world();
        List<Frame> shown = new ArrayList<>(List.of(new Frame(world, false, List.of(), Optional.empty())));
        frames.subList(0, start + 1).stream()
                .filter(frame -> frame.printedLine().isPresent())
                .forEach(frame -> shown.add(new Frame(world, false, List.of(), frame.printedLine())));
        shown.addAll(frames.subList(start + 1, frames.size()));
        return shown;
    }

    private static boolean isSetUp(Frame frame) {
        return !frame.timePassed()
                && frame.printedLine().isEmpty()
                && frame.events().stream().noneMatch(GameEvent.Struck.class::isInstance);
    }

    /** The worker thread may get here after the screen has closed. It must not replace the user's code then. */
    private synchronized boolean install(CompiledUserCode code) {
        if (!closed) {
            code.install();
        }
        return !closed;
    }

    @Override
    public synchronized void close() {
        closed = true;
        usersOwnCode.install();
    }
}
