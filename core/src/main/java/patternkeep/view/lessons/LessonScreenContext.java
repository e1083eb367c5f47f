package patternkeep.view.lessons;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.utils.Align;
import java.util.concurrent.CompletableFuture;
import patternkeep.learn.lessons.model.CardChallenge;
import patternkeep.learn.lessons.model.ClassDiagram;
import patternkeep.learn.lessons.model.CodeDemo;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.NoteList;
import patternkeep.learn.lessons.model.PageActivity;
import patternkeep.learn.lessons.model.PageScript;
import patternkeep.learn.lessons.model.Prediction;
import patternkeep.learn.lessons.model.Walkthrough;
import patternkeep.lens.LessonTracer;
import patternkeep.lens.trace.CallTrace;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.lens.model.TraceStepper;
import patternkeep.view.ui.FocusNavigator;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** The objects and helper methods that all page views of one lesson share. */
record LessonScreenContext(
        GameServices services, Lesson lesson, ScriptRunPlayer runPlayer, FocusNavigator focus, Runnable onChange) {
    LessonPageView viewFor(LessonPage page) {
        PageActivity activity = page.activity();
        if (activity instanceof CodeDemo demo) {
            return new DemoPageView(this, page, demo);
        } else if (activity instanceof ClassDiagram classDiagram) {
            return new ClassDiagramPageView(this, page, classDiagram);
        } else if (activity instanceof Walkthrough walkthrough) {
            return new WalkthroughPageView(this, page, walkthrough);
        } else if (activity instanceof Prediction prediction) {
            return new PredictionPageView(this, page, prediction);
        } else if (activity instanceof CardChallenge challenge) {
            return new ChallengePageView(this, page, challenge);
        }
        return new NotesPageView(this, page, (NoteList) activity);
    }

    UiTheme theme() {
        return services.theme();
    }

    Color colour() {
        return PatternStyle.of(lesson.pattern()).colour();
    }

    /** The id stays the same when the text changes, so that the button keeps the focus. */
    FocusableWidget button(String id, String text, Runnable action) {
        FocusableWidget button = new FocusableWidget(theme(), id).onAccept(() -> {
            action.run();
            onChange.run();
        });
        Label label = theme().paragraph(text, Fonts.Style.SMALL, Colours.CHALK);
        label.setAlignment(Align.center);
        button.pad(theme().gap(7)).add(label).growX();
        return button;
    }

    /** Runs on the lens's thread, because the first trace must load an instrumented copy of the game. */
    CompletableFuture<CallTrace> trace(PageScript script) {
        LessonTracer tracer = services.lessons().tracer();
        return CompletableFuture.supplyAsync(
                () -> script.trace(tracer), services.lens().worker());
    }

    /** Starts tracing while the learner reads the earlier pages, so that the walkthrough opens at once. */
    @SuppressWarnings("FutureReturnValueIgnored") // The walkthrough's own page reports any error.
    void traceWalkthroughsEarly() {
        for (LessonPage page : lesson.chapters().get(0).pages()) {
            if (page.activity() instanceof Walkthrough walkthrough) {
                trace(walkthrough.script());
            }
        }
    }

    FocusableWidget stepButton(String text, PageScript script) {
        return button(
                "step",
                text,
                () -> services.screens()
                        .open(new StepThroughScreen(services, trace(script).thenApply(TraceStepper::new))));
    }
}
