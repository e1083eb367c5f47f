package patternkeep.view.lessons;

import com.badlogic.gdx.graphics.Color;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.PageScript;
import patternkeep.lens.LessonTracer;
import patternkeep.lens.trace.CallTrace;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.model.TraceStepper;
import patternkeep.view.lessons.widgets.LessonScriptPlayback;
import patternkeep.view.lessons.widgets.LessonStepThroughScreen;
import patternkeep.view.ui.FocusNavigator;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** Shows one page of a lesson, and keeps what the learner has done on it. */
abstract class LessonPageView {
    protected final GameServices services;
    protected final UiTheme theme;
    protected final LessonPage page;
    protected final LessonScriptPlayback runPlayer;
    protected final FocusNavigator focus;
    /** The colour of the lesson's pattern. */
    protected final Color colour;

    protected boolean done;
    private @Nullable BadInputException buttonError;
    protected final Runnable rebuild;

    /** What the lesson's screen gives to each page. */
    record Context(
            GameServices services,
            LessonPage page,
            LessonScriptPlayback runPlayer,
            FocusNavigator focus,
            Color colour,
            Runnable rebuild) {}

    LessonPageView(Context context) {
        services = context.services();
        theme = services.theme();
        page = context.page();
        runPlayer = context.runPlayer();
        focus = context.focus();
        colour = context.colour();
        rebuild = context.rebuild();
    }

    /** Adds the page's text, controls and panes. It is called again after every change. */
    abstract void addTo(LessonPageLayout layout);

    /** Whether the learner has done what the page asks. */
    boolean isDone() {
        return done;
    }

    /** If not, the focus moves to the button for the next page when this page is done. */
    boolean keepsFocusWhenDone() {
        return false;
    }

    /** Returns whether the page must be laid out again. */
    boolean update() {
        return false;
    }

    /** A button can meet a mistake in the lesson, such as a roll on which a script fails. The screen then shows it. */
    final void throwErrorOfLastButton() {
        if (buttonError != null) {
            throw buttonError;
        }
    }

    /** The id stays the same when the text changes, so that the button keeps the focus. */
    final FocusableWidget emptyButton(String id, Runnable action) {
        return new FocusableWidget(theme, id).onAccept(() -> {
            try {
                action.run();
            } catch (BadInputException error) {
                buttonError = error;
            }
            rebuild.run();
        });
    }

    final FocusableWidget button(String id, String text, Runnable action) {
        FocusableWidget button = emptyButton(id, action);
        button.pad(theme.gap(7))
                .add(theme.centredParagraph(text, Fonts.Style.SMALL, Colours.CHALK))
                .growX();
        return button;
    }

    final FocusableWidget stepButton(String text, PageScript script) {
        return button("step", text, () -> stepThrough(trace(services, script).thenApply(TraceStepper::new)));
    }

    final void stepThrough(CompletableFuture<TraceStepper> stepper) {
        services.screens().open(new LessonStepThroughScreen(services, stepper));
    }

    /** Runs on the lens's thread, because the first trace must load an instrumented copy of the game. */
    static CompletableFuture<CallTrace> trace(GameServices services, PageScript script) {
        LessonTracer tracer = services.lessons().tracer();
        return CompletableFuture.supplyAsync(
                () -> script.trace(tracer), services.lens().worker());
    }

    /** A mistake in the lesson is thrown as it is, so that the screen can show it. */
    static <T> T resultOf(CompletableFuture<T> finished) {
        try {
            return finished.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof BadInputException error ? error : e;
        }
    }
}
