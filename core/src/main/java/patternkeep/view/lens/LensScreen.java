package patternkeep.view.lens;

import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.input.InputAction;
import patternkeep.io.PrintableText;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.lens.trace.TraceStep;
import patternkeep.rules.DesignPattern;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.model.EventTraceAndSnapshots;
import patternkeep.view.lens.model.LensEventBrowser;
import patternkeep.view.lens.model.TraceStepper;
import patternkeep.view.lens.model.WhatIfExperiment;
import patternkeep.view.lens.panes.EventTimelinePane;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lens.panes.LensWorldPicturePane;
import patternkeep.view.lens.panes.RoleListDialog;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.Screen;

/** The lens's main screen. It freezes the game and shows the calls of one event. */
final class LensScreen extends LensInputScreen {
    private static final float SECONDS_BEFORE_A_MESSAGE = 0.3f;

    private final LensController controller;
    private final LensEventBrowser browser;
    private final LensWidgetFactory widgets;
    private final EventTimelinePane timeline;
    private final long openedAt = System.nanoTime();
    private float secondsUntilMessage = SECONDS_BEFORE_A_MESSAGE;
    private @Nullable Content content;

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
            browser.details().ifPresent(this::showEvent);
            browser.fault().ifPresent(fault -> services.log("lens fault " + fault));
            if (browser.isListed()) {
                services.log("lens lists " + browser.shown().size());
            }
            rebuild();
        }
        if (content != null) {
            content.stepper.update(seconds);
            content.showCursor();
        } else if (secondsUntilMessage > 0) {
            secondsUntilMessage -= seconds;
            rebuild();
        }
    }

    private void showEvent(EventTraceAndSnapshots details) {
        if (content == null) {
            content = new Content(details);
            content.stepper.goToFailure();
            content.showCursor();
            services.log("lens opened in " + (System.nanoTime() - openedAt) / 1_000_000 + " ms");
        } else if (details.equals(content.details)) {
            return;
        } else {
            content.details = details;
            content.stepper.begin(details.trace());
            content.stepper.goToFailure();
        }
        services.log("lens event " + PrintableText.escape(details.event().description()));
    }

    @Override
    protected void build(Table root) {
        if (content != null) {
            content.build(root);
        } else if (secondsUntilMessage <= 0 || browser.isListed()) {
            // Until now the dimmed game stayed in view, so that a message does not flash during a quick opening.
            buildMessage(root);
        }
    }

    /** While there is no event, says that the lens is searching, what went wrong, or what to try. */
    private void buildMessage(Table root) {
        String heading = "Please wait…";
        String text = "The last few seconds are being run again.";
        if (browser.fault().isPresent()) {
            heading = "The lens could not run this again";
            text = browser.fault().get();
        } else if (browser.isListed()) {
            heading = "Nothing has happened yet";
            text =
                    "The lens shows the real method calls of the last 30 seconds. Close it, then jump or shoot. Then press "
                            + services.prompts().inputNameFor(InputAction.LENS) + " again.";
        }
        HorizontalGroup buttons = widgets.buttonRow(6, 6);
        buttons.addActor(widgets.button("Stop at a pattern…", InputAction.LENS_BREAK, this::onAction));
        buttons.addActor(widgets.button("Close", InputAction.LENS_CLOSE, this::onAction));

        Table panel = theme.panel();
        panel.defaults().growX().space(theme.gap(12));
        Fonts.Style style = theme.fits(32, 0) ? Fonts.Style.HEADING : Fonts.Style.BOLD;
        panel.add(widgets.centredParagraph(heading, style, Colours.GOLD)).row();
        panel.add(widgets.centredParagraph(text, Fonts.Style.BODY, Colours.MIST))
                .row();
        panel.add(buttons);
        widgets.coverGame(root);
        root.add(panel).width(theme.clampedWidth(32));
        LensWidgetFactory.layOutWrappedText(root, panel);
    }

    /** Its events were found with the classes as they are now. */
    @Override
    protected boolean blocksCodeReload() {
        return true;
    }

    @Override
    protected void onAction(InputAction action) {
        switch (action) {
            case LENS_CLOSE -> goBack();
            case LENS_BREAK -> open(new LensPatternFilterDialog(services, controller));
            case LENS_MENU -> open(new LensActionsDialog(services, this::onAction));
            case LENS_EARLIER -> browser.chooseAdjacent(-1);
            case LENS_LATER -> browser.chooseAdjacent(1);
            default -> {
                if (content != null) {
                    content.handle(action);
                }
            }
        }
    }

    private void open(Screen screen) {
        services.screens().open(screen);
    }

    /** The part of the screen that exists once an event has been traced. */
    private final class Content {
        private final TraceStepper stepper;
        private final LensWorldPicturePane world;
        private final LensPaneLayout panes;
        private EventTraceAndSnapshots details;
        private @Nullable TraceCursor shown;

        Content(EventTraceAndSnapshots first) {
            details = first;
            stepper = new TraceStepper(first.trace());
            world = new LensWorldPicturePane(services, controller.worldRenderer(0), this::inspect);
            panes = new LensPaneLayout(services, browser, stepper, world, LensScreen.this::onAction);
        }

        void showCursor() {
            TraceCursor cursor = stepper.cursor();
            // On every frame, because another screen may have used the same renderer.
            world.show(cursor.isAtEnd() ? details.after() : details.before(), details.event());
            if (!cursor.equals(shown)) {
                shown = cursor;
                panes.show(cursor);
                TraceStep step = cursor.step();
                String call = cursor.call().receiver().type() + "."
                        + PrintableText.escape(cursor.call().text());
                services.log("lens at " + cursor.position() + " " + step.kind() + " " + call + " line " + step.line());
                rebuild();
            }
        }

        void build(Table root) {
            widgets.coverGame(root);
            LensToolbars bars = new LensToolbars(widgets, theme, browser, stepper, LensScreen.this::onAction);
            Table headline = bars.headline(details.event());
            Table buttons = bars.buttons(panes.next());
            Table grid = panes.build();
            root.defaults().growX().minWidth(0).prefWidth(0);
            root.add(headline).row();
            root.add(grid).grow().minHeight(0).prefHeight(0).row();
            if (theme.fits(40, 24) || panes.showsEvents()) {
                root.add(bars.timeline(timeline)).row();
            }
            root.add(buttons);
            LensWidgetFactory.layOutWrappedText(root, headline, buttons, grid);
        }

        void handle(InputAction action) {
            switch (action) {
                case LENS_FILTER -> open(new LensPatternFilterDialog(services, browser));
                case LENS_EXPORT ->
                    open(new TraceExportDialog(services, stepper.cursor().trace()));
                case LENS_WHAT_IF -> inspect(world.subjectOf(details.event()));
                case LENS_LESSON -> controller.lessonOpener().openLesson(services, pattern(), LensScreen.this::goBack);
                case LENS_ROLES ->
                    RoleListDialog.open(services, stepper.cursor().trace().participants());
                case LENS_SCROLL_UP -> panes.scroll(-1);
                case LENS_SCROLL_DOWN -> panes.scroll(1);
                case LENS_PANE -> {
                    panes.showNextPane();
                    rebuild();
                }
                default -> {
                    if (stepper.handle(action)) {
                        showCursor();
                        rebuild();
                    }
                }
            }
        }

        /** The pattern of the running call, or else that of the event. */
        private DesignPattern pattern() {
            Optional<PatternRole> role = stepper.cursor().call().receiver().role();
            return role.map(PatternRole::pattern).orElse(details.event().pattern());
        }

        private void inspect(int creature) {
            if (browser.history().isBetweenTicks(details.event())) {
                services.showShortNotice("This call was not part of a tick, so a what-if cannot run it again.");
                return;
            }
            WhatIfExperiment experiment = new WhatIfExperiment(browser.history(), details);
            open(new LensCreatureWhatIfScreen(services, controller, experiment, creature));
        }
    }
}
