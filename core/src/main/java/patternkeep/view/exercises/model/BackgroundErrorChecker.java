package patternkeep.view.exercises.model;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseCompiler;
import patternkeep.usercode.CodeProblem;
import patternkeep.usercode.SourceFile;

/** Compiles the learner's files on another thread whenever typing pauses, to find the errors to mark. */
public final class BackgroundErrorChecker {
    private static final float PAUSE_SECONDS = 0.4f;

    private final Executor worker = ExerciseServices.newWorker("exercise errors");
    private final Exercise exercise;
    private final Supplier<List<SourceFile>> sources;
    private @Nullable CompletableFuture<List<CodeProblem>> running;
    private boolean changedSinceStart = true;
    private float secondsToWait;

    public BackgroundErrorChecker(Exercise exercise, Supplier<List<SourceFile>> sources) {
        this.exercise = exercise;
        this.sources = sources;
    }

    public void onChange() {
        changedSinceStart = true;
        secondsToWait = PAUSE_SECONDS;
    }

    /** Call it every frame. Returns the problems once, and only if the text is still the one that was compiled. */
    public Optional<List<CodeProblem>> update(float seconds) {
        secondsToWait -= seconds;
        if (running != null && running.isDone()) {
            CompletableFuture<List<CodeProblem>> finished = running;
            running = null;
            // If the compiler itself failed, nothing is marked. The judge reports the cause when the checks are run.
            return changedSinceStart
                    ? Optional.empty()
                    : Optional.of(finished.exceptionally(error -> List.of()).join());
        }
        if (running == null && changedSinceStart && secondsToWait <= 0) {
            changedSinceStart = false;
            List<SourceFile> files = sources.get();
            running = CompletableFuture.supplyAsync(
                    () -> ExerciseCompiler.compile(exercise, files).problems(), worker);
        }
        return Optional.empty();
    }
}
