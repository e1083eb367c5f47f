package patternkeep.view.exercises.model;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.Verdict;
import patternkeep.learn.exercises.process.ChildProcessJudge;
import patternkeep.usercode.SourceFile;

/** Asks the judge's process for verdicts on another thread, so that no frame waits for one. */
public final class BackgroundJudge implements AutoCloseable {
    private final ChildProcessJudge judge = new ChildProcessJudge();
    private final Executor worker = ExerciseServices.newWorker("exercise judge");
    private final Exercise exercise;
    private @Nullable CompletableFuture<JudgedCode> running;
    private @Nullable List<SourceFile> waiting;

    /**
     * A verdict, and the files that it is about.
     *
     * @param canRunInWindow false if the code does not compile, or if it stopped the judge's process
     */
    public record JudgedCode(List<SourceFile> files, Verdict verdict, boolean canRunInWindow) {}

    /** Starts the process now, so that it is ready when the learner has read the task. */
    public BackgroundJudge(Exercise exercise) {
        this.exercise = exercise;
        judge.warmUp(exercise);
    }

    /** If other files are being judged, these are next, and the earlier verdict is dropped. */
    public void start(List<SourceFile> files) {
        if (running != null) {
            waiting = files;
            return;
        }
        running = CompletableFuture.supplyAsync(() -> judgeNow(files), worker);
    }

    private JudgedCode judgeNow(List<SourceFile> files) {
        Verdict verdict = judge.judge(exercise, files);
        return new JudgedCode(files, verdict, verdict.problems().isEmpty() && judge.isRunning());
    }

    public boolean isBusy() {
        return running != null;
    }

    /**
     * Call it every frame. Returns each verdict once.
     *
     * @throws BadInputException if the exercise itself has an error
     */
    public Optional<JudgedCode> poll() {
        CompletableFuture<JudgedCode> finished = running;
        if (finished == null || !finished.isDone()) {
            return Optional.empty();
        }
        running = null;
        if (waiting != null) {
            start(waiting);
            waiting = null;
            return Optional.empty();
        }
        try {
            return Optional.of(finished.join());
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof BadInputException error ? error : failure;
        }
    }

    @Override
    public void close() {
        judge.close();
    }
}
