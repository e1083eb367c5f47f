package patternkeep.view.lens;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import org.jspecify.annotations.Nullable;
import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.io.PrintableText;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.lens.trace.TracedCall;
import patternkeep.rules.DesignPattern;
import patternkeep.view.lens.model.EventDetails;
import patternkeep.view.lens.model.LensEventBrowser;
import patternkeep.view.lens.model.TraceStepper;
import patternkeep.view.lens.model.WhatIfExperiment;
import patternkeep.view.lens.panes.EventTimelinePane;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lens.panes.WorldSnapshotPane;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.Screen;

/** The lens's main screen. It freezes the game and shows the calls of one event. */
final class LensScreen extends Screen {
    private static final float SECONDS_BEFORE_A_MESSAGE = 0.3f;

    private final LensController controller;
    private final LensEventBrowser browser;
    private final LensWidgetFactory widgets;
    private final EventTimelinePane timeline;
    private final long openedAt = System.nanoTime();
    private float secondsUntilMessage = SECONDS_BEFORE_A_MESSAGE;
    private @Nullable Content content;
    private @Nullable TraceCursor shown;

    /** Exists once an event has been traced. */
    private record Content(EventDetails details, TraceStepper stepper, WorldSnapshotPane world, LensPaneLayout panes) {}

    LensScreen(GameServices services, LensController controller, LensEventBrowser browser) {
        super(services, "lens");
        this.controller = controller;
        this.browser = browser;
        widgets = new LensWidgetFactory(services);
        timeline = new EventTimelinePane(services, browser);
    }

    @Override
    protected void update(float seconds) {
        if (browser.applyResults()) {
            browser.details()
                    .filter(found -> content == null || !found.equals(content.details()))
                    .ifPresent(this::showEvent);
            browser.fault().ifPresent(fault -> services.log("lens fault " + fault));
            if (browser.isListed()) {
                services.log("lens lists " + browser.shown().size());
            }
            rebuild();
        }
        if (content != null) {
            content.stepper().update(seconds);
            showCursor(content);
        } else if (secondsUntilMessage > 0) {
            secondsUntilMessage -= seconds;
            rebuild();
        }
    }

    /** At first the dimmed game stays in view, so that a message does not flash during a quick opening. */
    private boolean isOpening() {
        return secondsUntilMessage > 0 && !browser.isListed();
    }

    private void showEvent(EventDetails details) {
        if (content == null) {
            TraceStepper stepper = new TraceStepper(details.trace());
            WorldSnapshotPane world = new WorldSnapshotPane(services, controller.worldRenderer(0), this::inspect);
            content = new Content(
                    details, stepper, world, new LensPaneLayout(services, browser, stepper, world, this::onAction));
            showCursor(content);
            services.log("lens opened in " + (System.nanoTime() - openedAt) / 1_000_000 + " ms");
        } else {
            content.stepper().begin(details.trace());
            content = new Content(details, content.stepper(), content.world(), content.panes());
        }
        services.log("lens event " + PrintableText.escape(details.event().description()));
    }

    private void showCursor(Content current) {
        TraceCursor cursor = current.stepper().cursor();
        EventDetails details = current.details();
        // On every frame, because another screen may have used the same renderer.
        current.world().show(cursor.isAtEnd() ? details.after() : details.before(), details.event());
        if (!cursor.equals(shown)) {
            shown = cursor;
            current.panes().show(cursor);
            TracedCall call = cursor.call();
            services.log("lens at " + cursor.position() + " " + cursor.step().kind() + " "
                    + call.receiver().type() + "." + PrintableText.escape(call.text()) + " line "
                    + cursor.step().line());
            rebuild();
        }
    }

    @Override
    protected void build(Table root) {
        if (content == null && isOpening()) {
            return;
        }
        widgets.coverGame(root);
        if (content == null) {
            Table blank = new EmptyLensPanel(widgets, browser).build(this::onAction);
            root.add(blank).width(theme.clampedWidth(32));
            LensWidgetFactory.layOutWrappedText(root, blank);
            return;
        }
        LensToolbars bars = new LensToolbars(widgets, browser, content.stepper(), this::onAction);
        Table headline = bars.headline(content.details().event());
        Table buttons = bars.buttons(content.panes().next());
        Table panes = content.panes().build();
        root.defaults().growX().minWidth(0).prefWidth(0);
        root.add(headline).row();
        root.add(panes).grow().minHeight(0).prefHeight(0).row();
        if (theme.fits(40, 24) || content.panes().showsEvents()) {
            root.add(bars.timeline(timeline)).row();
        }
        root.add(buttons);
        LensWidgetFactory.layOutWrappedText(root, headline, buttons, panes);
    }

    @Override
    protected InputContext inputContext() {
        return InputContext.LENS;
    }

    @Override
    protected boolean onPress(Input input) {
        boolean closes = LensCloseInputs.closes(input, services.bindings());
        if (closes) {
            goBack();
        }
        return closes;
    }

    @Override
    protected void onAction(InputAction action) {
        switch (action) {
            case LENS_CLOSE -> goBack();
            case LENS_BREAK -> services.screens().open(PatternChooserDialog.toBreakOn(services, controller));
            case LENS_MENU -> services.screens().open(new LensActionsDialog(services, this::onAction));
            case LENS_EARLIER -> browser.chooseAdjacent(-1);
            case LENS_LATER -> browser.chooseAdjacent(1);
            default -> {
                if (content != null) {
                    actOn(content, action);
                }
            }
        }
    }

    private void actOn(Content current, InputAction action) {
        switch (action) {
            case LENS_FILTER -> services.screens().open(PatternChooserDialog.toFilter(services, browser));
            case LENS_EXPORT ->
                services.screens()
                        .open(new TraceExportDialog(
                                services, current.stepper().cursor().trace()));
            case LENS_WHAT_IF ->
                inspect(current.world().subjectOf(current.details().event()));
            case LENS_LESSON -> controller.lessonOpener().openLesson(services, patternOnScreen(current), this::goBack);
            case LENS_SCROLL_UP -> current.panes().scroll(-1);
            case LENS_SCROLL_DOWN -> current.panes().scroll(1);
            case LENS_PANE -> {
                current.panes().showNextPane();
                rebuild();
            }
            default -> {
                if (current.stepper().handle(action)) {
                    showCursor(current);
                    rebuild();
                }
            }
        }
    }

    private static DesignPattern patternOnScreen(Content current) {
        return current.stepper()
                .cursor()
                .call()
                .receiver()
                .role()
                .map(PatternRole::pattern)
                .orElse(current.details().event().pattern());
    }

    private void inspect(int creature) {
        if (content != null) {
            WhatIfExperiment experiment = new WhatIfExperiment(browser.history(), content.details());
            services.screens().open(new WhatIfEditorScreen(services, controller, experiment, creature));
        }
    }
}
