package patternkeep.view.lessons;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import org.jspecify.annotations.Nullable;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.io.BadInputException;
import patternkeep.io.PrintableText;
import patternkeep.learn.lessons.LessonProgress;
import patternkeep.learn.lessons.LessonStartPageChooser;
import patternkeep.learn.lessons.model.CardOrderingChallenge;
import patternkeep.learn.lessons.model.ClassDiagramActivity;
import patternkeep.learn.lessons.model.CodeDemo;
import patternkeep.learn.lessons.model.CodeWalkthroughActivity;
import patternkeep.learn.lessons.model.ExampleActivity;
import patternkeep.learn.lessons.model.ExerciseLinkActivity;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.MasteryTestActivity;
import patternkeep.learn.lessons.model.PageActivity;
import patternkeep.learn.lessons.model.QuestionActivity;
import patternkeep.learn.lessons.model.QuestionAnswerActivity;
import patternkeep.learn.lessons.model.RoleListActivity;
import patternkeep.learn.lessons.model.TextPageActivity;
import patternkeep.rules.DesignPattern;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lessons.widgets.LessonScriptPlayback;
import patternkeep.view.lessons.widgets.LessonTextScroller;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.Screen;

/** Shows a lesson, one page at a time. It opens on the first page where something is left to do. */
public final class LessonScreen extends Screen {
    static final String NEXT = "next";
    static final String TAKE_THE_TEST = "Take the test";
    static final String EXERCISES = "Exercises: write it yourself";

    private final Lesson lesson;
    private final LessonProgress progress;
    private final LessonScriptPlayback runPlayer;
    private LessonPage page;
    private LessonPageView pageView;
    private LessonTextScroller scroller;
    private LessonPageErrors errors;
    private boolean progressSaved;
    private @Nullable LessonPageLayout layout;
    private @Nullable Runnable closeLens;

    public LessonScreen(GameServices services, Lesson lesson) {
        super(services, "lesson");
        this.lesson = lesson;
        progress = services.lessons().progress();
        runPlayer = new LessonScriptPlayback(services);
        traceWalkthroughsEarly();
        turnTo(new LessonStartPageChooser(lesson, services.lessons()).choose());
    }

    /** Starts tracing while the learner reads the earlier pages, so that the walkthrough opens at once. */
    @SuppressWarnings("FutureReturnValueIgnored") // The walkthrough's own page reports any error.
    private void traceWalkthroughsEarly() {
        for (LessonPage each : lesson.chapters().get(0).pages()) {
            if (each.activity() instanceof CodeWalkthroughActivity walkthrough) {
                LessonPageView.trace(services, walkthrough.script());
            }
        }
    }

    /** The key that opened the lesson from the lens then returns to the game. */
    public static void openOverTheLens(GameServices services, DesignPattern pattern, Runnable closeLens) {
        LessonScreen screen =
                new LessonScreen(services, services.lessons().library().forPattern(pattern));
        screen.closeLens = closeLens;
        services.screens().open(screen);
    }

    private void backToTheGame() {
        if (closeLens != null) {
            services.screens().close();
            closeLens.run();
        }
    }

    private void turnTo(LessonPage other) {
        page = other;
        progressSaved = false;
        runPlayer.clear();
        scroller = new LessonTextScroller(theme, focus);
        errors = new LessonPageErrors(services, lesson, page);
        services.log("lesson page " + lesson.id() + " " + (lesson.pages().indexOf(page) + 1) + " "
                + PrintableText.escape(page.title()));
        try {
            pageView = viewFor(page.activity());
        } catch (BadInputException error) {
            pageView = errorView(error);
        }
        scrollToTop();
        rebuild();
    }

    private LessonPageView viewFor(PageActivity activity) {
        if (activity instanceof TextPageActivity text) {
            return new TextPageView(context(), text);
        } else if (activity instanceof CodeDemo demo) {
            return new DemoPageView(context(), demo);
        } else if (activity instanceof ClassDiagramActivity diagram) {
            return new ClassDiagramPageView(context(), diagram);
        } else if (activity instanceof CodeWalkthroughActivity walkthrough) {
            return new WalkthroughPageView(context(), walkthrough);
        } else if (activity instanceof QuestionActivity) {
            return new QuestionPageView(context(), lesson);
        } else if (activity instanceof MasteryTestActivity test) {
            return new MasteryTestPageView(context(), lesson, test);
        } else if (activity instanceof CardOrderingChallenge challenge) {
            return new ChallengePageView(context(), lesson, challenge);
        } else if (activity instanceof RoleListActivity roles) {
            return new RoleListPageView(context(), lesson, roles);
        } else if (activity instanceof ExampleActivity example) {
            return new ExamplePageView(context(), example);
        } else if (activity instanceof ExerciseLinkActivity link) {
            return new ExerciseLinkPageView(context(), lesson, link);
        }
        return new QuestionAnswerPageView(context(), (QuestionAnswerActivity) activity);
    }

    private LessonPageView.Context context() {
        Color colour = PatternStyle.of(lesson.pattern()).colour();
        return new LessonPageView.Context(services, page, runPlayer, focus, colour, this::rebuild);
    }

    /** Shows why a page of a teacher's lesson cannot run. The other pages still work. */
    private LessonPageView errorView(BadInputException error) {
        rebuild();
        runPlayer.clear();
        return errors.viewOf(context(), error);
    }

    @Override
    protected void update(float seconds) {
        try {
            pageView.throwErrorOfLastButton();
            boolean ended = runPlayer.update(seconds);
            if (pageView.update() || ended || errors.update()) {
                rebuild();
            }
        } catch (BadInputException error) {
            pageView = errorView(error);
        }
        // A lesson can be read without passing its test, so that page needs only to be seen.
        boolean isUnpassedTest = page.activity() instanceof MasteryTestActivity && !pageView.isDone();
        if ((pageView.isDone() || isUnpassedTest) && !progressSaved) {
            progressSaved = true;
            boolean finished = progress.isRead(lesson);
            progress.markDone(lesson, page);
            services.speaker().play(progress.isRead(lesson) && !finished ? "win" : "gem");
            services.log("lesson done " + PrintableText.escape(page.title()));
            // A small window would scroll to the focused button, away from the text that has just appeared.
            if (theme.isWide() && !isUnpassedTest && !pageView.keepsFocusWhenDone()) {
                focus.prefer(NEXT);
            }
            rebuild();
        }
    }

    @Override
    protected void build(Table root) {
        new LensWidgetFactory(services).coverGame(root);
        services.lessons().exercises().reload();
        LessonPageLayout layout = layOutPage();
        this.layout = layout;
        LessonNavigationBars bars = new LessonNavigationBars(services, theme, lesson, page, closeLens != null);
        if (!layout.isWide()) {
            bars.nextTaskButton(this::turnTo).ifPresent(layout::addButtons);
        }
        Table body = new Table();
        body.add(createScrollPane(layout.textColumn()))
                .width(layout.textColumnWidth())
                .growY();
        if (layout.hasPaneColumn()) {
            body.add(layout.panes()).grow().minSize(0).prefSize(0).padLeft(theme.gap(6));
        }
        root.defaults().growX().minWidth(0).prefWidth(0);
        root.add(bars.header(this::turnTo)).row();
        root.add(body).grow().minHeight(0).prefHeight(0).row();
        Runnable showContents =
                () -> services.screens().open(new LessonContentsScreen(services, lesson, page, this::turnTo));
        root.add(bars.footer(focus, this::onAction, showContents, this::turnTo));
        LensWidgetFactory.layOutWrappedText(root, layout.textColumn());
    }

    private LessonPageLayout layOutPage() {
        LessonPageLayout fresh = new LessonPageLayout(services, focus, scroller);
        try {
            errors.addTo(fresh);
            pageView.addTo(fresh);
        } catch (BadInputException error) {
            pageView = errorView(error);
        }
        return fresh;
    }

    @Override
    protected void afterBuild() {
        scroller.afterBuild();
    }

    static int wheelNotchesOf(KeyOrButton input) {
        return switch (input.name()) {
            case "wheel-up" -> -1;
            case "wheel-down" -> 1;
            default -> 0;
        };
    }

    @Override
    protected boolean onPress(KeyOrButton input) {
        if (closeLens != null
                && services.bindings().actionOf(InputContext.LENS, input) == InputAction.LENS_LESSON
                && services.bindings().actionOf(InputContext.MENU, input) == InputAction.NONE) {
            backToTheGame();
            return true;
        }
        return wheelNotchesOf(input) != 0 && layout != null && layout.scrollUnderTheMouse(wheelNotchesOf(input));
    }

    @Override
    protected void onAction(InputAction action) {
        int at = lesson.pages().indexOf(page);
        switch (action) {
            case LENS_LESSON -> backToTheGame();
            case MENU_UP, MENU_DOWN -> {
                if (!scroller.scrollBeforeFocusMoves(action == InputAction.MENU_UP ? -1 : 1)) {
                    super.onAction(action);
                }
            }
            case MENU_PREVIOUS_TAB -> turnTo(lesson.pages().get(Math.max(0, at - 1)));
            case MENU_NEXT_TAB -> {
                if (at + 1 < lesson.pages().size()) {
                    turnTo(lesson.pages().get(at + 1));
                } else {
                    goBack();
                }
            }
            default -> super.onAction(action);
        }
    }

    @Override
    public void dispose() {
        runPlayer.dispose();
    }
}
