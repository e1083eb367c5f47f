package patternkeep.view;

import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.scenes.scene2d.utils.ScissorStack;
import com.badlogic.gdx.utils.ScreenUtils;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import patternkeep.tools.crash.BlackBox;
import patternkeep.tools.crash.CrashReport;
import patternkeep.tools.crash.Evidence;
import patternkeep.tools.crash.Salvage;
import patternkeep.view.art.Ink;
import patternkeep.view.screens.CrashPage;
import patternkeep.view.screens.Opening;

/** Stands round the game. When it throws, this files a report, and starts a fresh game on the page that says so. */
public final class SafetyNet implements ApplicationListener {
    /** A worker that fails once may fail on every job. */
    private static final int MOST_BACKGROUND_REPORTS = 3;

    private final Function<Opening, Patternkeep> games;
    private final Clerk clerk;
    private final Consumer<String> notices;
    private final Queue<Stray> strays = new ArrayBlockingQueue<>(MOST_BACKGROUND_REPORTS);

    private @Nullable Patternkeep game;
    private @Nullable Opening next;

    /** The report whose page has not been drawn yet. */
    private @Nullable CrashReport untold;

    private int backgroundReports;
    private boolean crashed;

    /** Writes a report, and says so on standard error. */
    public interface Clerk {
        CrashReport file(Thread thread, Throwable fault, Evidence evidence);
    }

    /** An error that ended another thread. */
    private record Stray(Thread thread, Throwable fault) {}

    public SafetyNet(Opening opening, Function<Opening, Patternkeep> games, Clerk clerk, Consumer<String> notices) {
        this.next = opening;
        this.games = games;
        this.clerk = clerk;
        this.notices = notices;
    }

    @Override
    public void create() {
        // The first frame starts the game, just as it starts the one after a crash.
    }

    @Override
    public void render() {
        try {
            startIfDue();
            if (game == null) {
                ScreenUtils.clear(Ink.NIGHT);
                return;
            }
            game.render();
            untold = null;
            reportStrays();
        } catch (RuntimeException | Error fault) {
            caught(fault);
        }
    }

    private void startIfDue() {
        // A minimised window has no size to build a game for.
        if (next != null && Gdx.graphics.getWidth() > 0 && Gdx.graphics.getHeight() > 0) {
            game = games.apply(next);
            next = null;
            game.create();
        }
    }

    /** For an error on the game's thread. */
    public void caught(Throwable fault) {
        boolean nothingLeft = game == null && untold != null;
        crashed = true;
        Evidence evidence = evidenceFrom(Thread.currentThread());
        stopGame();
        if (untold == null) {
            CrashReport report = clerk.file(Thread.currentThread(), fault, evidence);
            untold = report;
            next = shell -> shell.pages().open(new CrashPage(shell, report));
        } else if (nothingLeft) {
            throw new BeyondHelp(fault);
        } else {
            // The page itself cannot be drawn. That leaves the window's title.
            next = null;
            Gdx.graphics.setTitle("Patternkeep broke. "
                    + untold.file().map(file -> "See " + file).orElse(""));
        }
    }

    /** Not even an empty window can go on. The report has been filed. */
    public static final class BeyondHelp extends RuntimeException {
        private static final long serialVersionUID = 1;

        BeyondHelp(Throwable cause) {
            super(cause);
        }
    }

    private Evidence evidenceFrom(Thread thread) {
        return blackBox().orElseGet(BlackBox::new).evidenceFrom(thread);
    }

    private Optional<BlackBox> blackBox() {
        return game == null ? Optional.empty() : game.blackBox();
    }

    private void stopGame() {
        // libGDX delivers a frame's events again if one of them threw. They must not reach the next game.
        Gdx.input.setInputProcessor(new InputAdapter());
        blackBox().ifPresent(BlackBox::abandonPlay);
        if (game != null) {
            Salvage.attempt(game::dispose);
            game = null;
        }
        // The error may have come in the middle of drawing.
        FrameBuffer.unbind();
        while (ScissorStack.peekScissors() != null) {
            ScissorStack.popScissors();
        }
    }

    /** For an error that ended another thread. The game goes on without that thread. */
    public void caughtElsewhere(Thread thread, Throwable fault) {
        strays.offer(new Stray(thread, fault));
    }

    /** On the game's thread, since only that may read the play. */
    private void reportStrays() {
        for (Stray stray = strays.poll(); stray != null; stray = strays.poll()) {
            if (++backgroundReports <= MOST_BACKGROUND_REPORTS) {
                CrashReport report = clerk.file(stray.thread(), stray.fault(), evidenceFrom(stray.thread()));
                notices.accept("Something broke in the background, and the game goes on without it. "
                        + (report.file().isPresent() ? report.whereabouts() : "No folder would take a report."));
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
        } catch (RuntimeException | Error fault) {
            caught(fault);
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

    /** The window is closing, so there is no page left to show. */
    @Override
    public void dispose() {
        try {
            reportStrays();
            if (game != null) {
                game.dispose();
            }
        } catch (RuntimeException | Error fault) {
            caught(fault);
        }
    }
}
