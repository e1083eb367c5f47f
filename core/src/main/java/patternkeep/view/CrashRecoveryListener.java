package patternkeep.view;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.utils.ScreenUtils;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import patternkeep.crash.BestEffort;
import patternkeep.crash.CrashContext;
import patternkeep.crash.CrashContextTracker;
import patternkeep.crash.CrashReport;
import patternkeep.view.art.Colours;
import patternkeep.view.art.InterruptedDrawing;

/**
 * Wraps the game and catches its errors. After a crash it writes a report, and starts a new game on the crash screen.
 */
public final class CrashRecoveryListener extends ApplicationAdapter {
    /** A background thread that fails once may fail on every job. */
    private static final int MAX_BACKGROUND_REPORTS = 3;

    private final Function<StartScreenOpener, PatternkeepGame> gameFactory;
    private final ReportWriter reportWriter;
    private final Consumer<String> notices;
    private final Queue<BackgroundError> backgroundErrors = new ArrayBlockingQueue<>(MAX_BACKGROUND_REPORTS);

    private @Nullable PatternkeepGame game;
    private @Nullable StartScreenOpener nextScreen;

    /** The report whose crash screen has not been drawn yet. */
    private @Nullable CrashReport unshownReport;

    private int backgroundReports;
    private boolean crashed;

    /** Writes a crash report, and prints a message about it on standard error. */
    public interface ReportWriter {
        CrashReport write(Thread thread, Throwable error, CrashContext context);
    }

    /** An error that ended another thread. */
    private record BackgroundError(Thread thread, Throwable error) {}

    public CrashRecoveryListener(
            StartScreenOpener startScreen,
            Function<StartScreenOpener, PatternkeepGame> gameFactory,
            ReportWriter reportWriter,
            Consumer<String> notices) {
        this.nextScreen = startScreen;
        this.gameFactory = gameFactory;
        this.reportWriter = reportWriter;
        this.notices = notices;
    }

    @Override
    public void render() {
        try {
            startPendingGame();
            if (game == null) {
                ScreenUtils.clear(Colours.NIGHT);
                return;
            }
            game.render();
            unshownReport = null;
            reportBackgroundErrors();
        } catch (RuntimeException | Error error) {
            handleCrash(error);
        }
    }

    /** Starts the first game as well as the one after a crash. */
    private void startPendingGame() {
        // A minimised window has no size to build a game for.
        if (nextScreen != null && Gdx.graphics.getWidth() > 0 && Gdx.graphics.getHeight() > 0) {
            game = gameFactory.apply(nextScreen);
            nextScreen = null;
            game.create();
        }
    }

    /** For an error on the game's thread. */
    public void handleCrash(Throwable error) {
        boolean emptyWindowCrashed = game == null && unshownReport != null;
        crashed = true;
        CrashContext context = crashContextOf(Thread.currentThread());
        stopGame();
        if (unshownReport == null) {
            CrashReport report = reportWriter.write(Thread.currentThread(), error, context);
            unshownReport = report;
            nextScreen = services -> services.screens().open(new CrashScreen(services, report));
        } else if (emptyWindowCrashed) {
            throw new UnrecoverableCrashException(error);
        } else {
            // The crash screen also crashed, so only the window's title can show the message.
            nextScreen = null;
            Gdx.graphics.setTitle("Patternkeep had an error. "
                    + unshownReport.file().map(file -> "See " + file).orElse(""));
        }
    }

    /** Thrown when even an empty window crashes. The report is already written. */
    public static final class UnrecoverableCrashException extends RuntimeException {
        private static final long serialVersionUID = 1;

        UnrecoverableCrashException(Throwable cause) {
            super(cause);
        }
    }

    private CrashContext crashContextOf(Thread thread) {
        CrashContextTracker tracker = game == null ? new CrashContextTracker() : game.crashTracker();
        return tracker.contextOf(thread);
    }

    private void stopGame() {
        // libGDX delivers a frame's events again if one of them threw. They must not reach the next game.
        Gdx.input.setInputProcessor(new InputAdapter());
        if (game != null) {
            game.crashTracker().closeSession();
            BestEffort.run(game::dispose);
            game = null;
        }
        InterruptedDrawing.resetWindow();
    }

    /** For an error that ended another thread. The game goes on without that thread. */
    public void handleBackgroundError(Thread thread, Throwable error) {
        backgroundErrors.offer(new BackgroundError(thread, error));
    }

    /** Runs on the game's thread, because no other thread may read the game's state. */
    private void reportBackgroundErrors() {
        for (BackgroundError failure = backgroundErrors.poll(); failure != null; failure = backgroundErrors.poll()) {
            if (++backgroundReports <= MAX_BACKGROUND_REPORTS) {
                CrashReport report =
                        reportWriter.write(failure.thread(), failure.error(), crashContextOf(failure.thread()));
                notices.accept("A background task had an error. The game continues without it. "
                        + (report.file().isPresent() ? report.locationMessage() : "The report could not be saved."));
            }
        }
    }

    public boolean hasCrashed() {
        return crashed;
    }

    @Override
    public void resize(int width, int height) {
        try {
            if (game != null) {
                game.resize(width, height);
            }
        } catch (RuntimeException | Error error) {
            handleCrash(error);
        }
    }

    @Override
    public void pause() {
        if (game != null) {
            game.pause();
        }
    }

    @Override
    public void resume() {
        if (game != null) {
            game.resume();
        }
    }

    /** The window is closing, so an error here gets a report but no crash screen. */
    @Override
    public void dispose() {
        try {
            reportBackgroundErrors();
            if (game != null) {
                game.dispose();
            }
        } catch (RuntimeException | Error error) {
            handleCrash(error);
        }
    }
}
