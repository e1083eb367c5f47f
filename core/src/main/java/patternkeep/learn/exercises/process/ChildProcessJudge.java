package patternkeep.learn.exercises.process;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.learn.exercises.CheckResult;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.Judge;
import patternkeep.learn.exercises.Verdict;
import patternkeep.usercode.SourceFile;

/**
 * Judges in a child process, which it keeps running between calls. If that process crashes, runs out of memory or
 * hangs, every check fails with the cause, and the next call starts a new process. Any thread may call it.
 */
public final class ChildProcessJudge implements Judge, AutoCloseable {
    /**
     * The meter stops endless code by counting steps. This limit is only for what the meter cannot see, such as work
     * inside the compiler. A first judgement needs about two seconds, and later ones much less.
     */
    private static final Duration PROCESSOR_TIME_LIMIT = Duration.ofSeconds(40);

    private static final String STOPPED = "The judge was stopped before it finished.";

    private final Class<?> mainClass;
    private final Duration processorTimeLimit;

    /** Guards the two fields below. It is not held while judging, so closing never waits for a verdict. */
    private final Object processLock = new Object();

    private @Nullable JudgeProcess process;
    private boolean closed;

    /** Starts no process yet. */
    public ChildProcessJudge() {
        this(JudgeProcessMain.class, PROCESSOR_TIME_LIMIT);
    }

    ChildProcessJudge(Class<?> mainClass, Duration processorTimeLimit) {
        this.mainClass = mainClass;
        this.processorTimeLimit = processorTimeLimit;
    }

    /** Returns at once. In the background it judges the reference solution, so that the next call is fast. */
    public void warmUp(Exercise exercise) {
        JudgeProtocol.Request request = new JudgeProtocol.Request(
                exercise.files(), exercise.solutions().get(0).files());
        Thread thread = new Thread(() -> askWithRetry(request), "judge-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    /**
     * Waits for the verdict.
     *
     * @throws BadInputException if the exercise itself has an error
     */
    @Override
    public Verdict judge(Exercise exercise, List<SourceFile> files) {
        JudgeProtocol.Reply reply = askWithRetry(new JudgeProtocol.Request(exercise.files(), files));
        if (reply instanceof JudgeProtocol.Judged judged) {
            return judged.verdict();
        }
        if (reply instanceof JudgeProtocol.BadExercise bad) {
            throw bad.error();
        }
        String reason = ((JudgeProtocol.Failed) reply).reason();
        List<CheckResult> checks = exercise.checkNames().stream()
                .map(name -> CheckResult.notRun(name, reason))
                .toList();
        return new Verdict(exercise.id(), List.of(), checks);
    }

    /** A process that has judged other code may fail because of that code. So only a new process's failure counts. */
    private synchronized JudgeProtocol.Reply askWithRetry(JudgeProtocol.Request request) {
        try {
            boolean wasUsed = isRunning();
            JudgeProtocol.Reply reply = ask(request);
            return wasUsed && reply instanceof JudgeProtocol.Failed ? ask(request) : reply;
        } catch (TimeoutException e) {
            killProcess();
            return new JudgeProtocol.Failed("The code ran for much too long, so the judge stopped it."
                    + " Look for a loop that never ends, or for a very large calculation.");
        } catch (InterruptedException e) {
            killProcess();
            Thread.currentThread().interrupt();
            return new JudgeProtocol.Failed(STOPPED);
        }
    }

    private JudgeProtocol.Reply ask(JudgeProtocol.Request request) throws TimeoutException, InterruptedException {
        JudgeProtocol.Reply reply;
        try {
            Optional<JudgeProcess> running = startIfNeeded();
            reply = running.isPresent()
                    ? running.get().ask(request, processorTimeLimit)
                    : new JudgeProtocol.Failed(STOPPED);
        } catch (IOException e) {
            reply = new JudgeProtocol.Failed("The judge's process gave no result: " + e.getMessage() + ". Try again.");
        }
        if (reply instanceof JudgeProtocol.Failed) {
            killProcess();
        }
        return reply;
    }

    /** False before the first call, and after a call whose code crashed the process or made it hang. */
    public boolean isRunning() {
        synchronized (processLock) {
            return process != null;
        }
    }

    /** Empty once the judge is closed. */
    private Optional<JudgeProcess> startIfNeeded() throws IOException {
        synchronized (processLock) {
            if (process == null && !closed) {
                process = new JudgeProcess(JudgeProcessLauncher.start(mainClass));
            }
            return Optional.ofNullable(process);
        }
    }

    private void killProcess() {
        synchronized (processLock) {
            if (process != null) {
                process.kill();
                process = null;
            }
        }
    }

    /** Ends the process. A call that is still waiting, and any later call, gets a verdict in which every check fails. */
    @Override
    public void close() {
        synchronized (processLock) {
            closed = true;
            killProcess();
        }
    }
}
