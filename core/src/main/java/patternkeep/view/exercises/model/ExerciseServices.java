package patternkeep.view.exercises.model;

import java.nio.file.Files;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.workspace.ExerciseProgress;
import patternkeep.learn.exercises.workspace.ExerciseWorkspace;
import patternkeep.view.ui.GameServices;

/** The objects that the exercise screens share. */
public record ExerciseServices(ExerciseWorkspace workspace, ExerciseProgress progress) {
    public static ExerciseServices of(GameServices services) {
        return new ExerciseServices(
                new ExerciseWorkspace(
                        services.home(), services.userCode().locations().givenPaths()),
                new ExerciseProgress(services.home(), services::showNotice));
    }

    /** Runs tasks one after another, on a thread that ends when it is idle and never keeps the game from quitting. */
    public static Executor newWorker(String name) {
        return new ThreadPoolExecutor(0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    public boolean isPassed(Exercise exercise) {
        return progress.of(exercise.id()).passed();
    }

    public boolean isStarted(Exercise exercise) {
        return progress.of(exercise.id()).attempts() > 0 || Files.isDirectory(workspace.ownFolderOf(exercise));
    }
}
