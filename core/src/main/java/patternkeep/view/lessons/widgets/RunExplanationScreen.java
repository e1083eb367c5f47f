package patternkeep.view.lessons.widgets;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Value;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.io.BadInputException;
import patternkeep.io.PrintableText;
import patternkeep.learn.lessons.model.CodeWalkthroughActivity.ResolvedStep;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.LensInputScreen;
import patternkeep.view.lens.model.TraceStepper;
import patternkeep.view.lens.panes.LensPane;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lens.panes.RoleListDialog;
import patternkeep.view.lens.panes.SequenceDiagramPane;
import patternkeep.view.lens.panes.SourceCodePane;
import patternkeep.view.lens.panes.VariablesPane;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** The screen "See why": a few stops in a run, each with a sentence. One key opens the full trace at the same place. */
public final class RunExplanationScreen extends LensInputScreen {
    private final CompletableFuture<List<ResolvedStep>> pendingStops;
    private final LessonText ending;
    private final LensWidgetFactory widgets = new LensWidgetFactory(services);
    private List<ResolvedStep> stops = List.of();
    private int index;
    private @Nullable SourceCodePane sourcePane;

    /** The ending is shown under the sentence of the last stop. */
    public RunExplanationScreen(
            GameServices services, CompletableFuture<List<ResolvedStep>> pendingStops, LessonText ending) {
        super(services, "lesson-why");
        this.pendingStops = pendingStops;
        this.ending = ending;
    }

    @Override
    protected void update(float seconds) {
        if (!stops.isEmpty() || !pendingStops.isDone()) {
            return;
        }
        stops = pendingStops.exceptionally(error -> List.of()).join();
        if (stops.isEmpty()) {
            services.showNotice(
                    pendingStops.handle((none, error) -> reasonFor(error)).join());
            screens.close();
        } else {
            goTo(0);
        }
    }

    private static String reasonFor(@Nullable Throwable error) {
        return error != null && error.getCause() instanceof BadInputException cause
                ? "This page has a mistake: " + cause.reason()
                : "This run has no call to show.";
    }

    private void goTo(int stop) {
        index = MathUtils.clamp(stop, 0, stops.size() - 1);
        services.log("lesson why " + (index + 1) + " of " + stops.size() + ": "
                + PrintableText.escape(stops.get(index).text().plainText()));
        rebuild();
    }

    private boolean isAtLastStop() {
        return index == stops.size() - 1;
    }

    @Override
    protected void build(Table root) {
        widgets.coverGame(root);
        if (stops.isEmpty()) {
            root.add(theme.label("Recording the real calls…", Fonts.Style.BODY, Colours.MIST));
            return;
        }
        TraceCursor cursor = stops.get(index).cursor();
        SourceCodePane source = new SourceCodePane(services, services.lens(), cursor);
        sourcePane = source;
        Table panes = widgets.paneGrid(6);
        if (theme.isWide()) {
            VariablesPane values = new VariablesPane(services, cursor);
            panes.add(frame("The calls so far", new SequenceDiagramPane(services, cursor)))
                    .colspan(2)
                    .row();
            panes.add(frame(values.title(), values)).expand(false, false).width(Value.percentWidth(0.34f, panes));
            panes.add(frame(source.title(), source)).expand(true, false).height(Value.percentHeight(0.48f, panes));
        } else {
            panes.add(frame(source.title(), source));
        }
        Table buttons = buttons();
        root.add(sentence())
                .growX()
                .minWidth(0)
                .prefWidth(0)
                .spaceBottom(theme.gap(6))
                .row();
        root.add(panes).grow().minSize(0).prefSize(0).row();
        root.add(buttons).growX();
        LensWidgetFactory.layOutWrappedText(root, buttons);
    }

    private Table sentence() {
        Table box = new Table().pad(theme.gap(8), theme.gap(12), theme.gap(8), theme.gap(12));
        box.setBackground(theme.background(Colours.DUSK, Colours.GOLD, 1));
        box.defaults().left().expandX();
        float room = Gdx.graphics.getWidth() - theme.gap(64);
        LessonText text = stops.get(index).text().withBoldPrefix((index + 1) + " of " + stops.size() + ". ");
        box.add(new StyledTextWidget(services, text, room)).row();
        if (isAtLastStop()) {
            box.add(new StyledTextWidget(services, ending, room));
        }
        return box;
    }

    private Table frame(String title, LensPane pane) {
        Table bar = widgets.titleBar();
        LensWidgetFactory.addLine(bar, theme.label(title, Fonts.Style.SMALL, Colours.CHALK));
        return widgets.framed(bar, pane);
    }

    private Table buttons() {
        HorizontalGroup row = widgets.buttonRow(5, 4);
        row.addActor(widgets.button("Back", InputAction.LENS_BACK, this::onAction));
        row.addActor(widgets.button(
                isAtLastStop() ? "Back to the question" : "Next", InputAction.LENS_INTO, this::onAction));
        row.addActor(widgets.button("Full trace, line by line", InputAction.LENS_STRIDE, this::onAction));
        row.addActor(widgets.button("Roles", InputAction.LENS_ROLES, this::onAction));
        row.addActor(widgets.button("Close", InputAction.LENS_CLOSE, this::onAction));
        Table bar = new Table();
        bar.add(row).growX();
        return bar;
    }

    @Override
    protected boolean onPress(KeyOrButton input) {
        if (super.onPress(input)) {
            return true;
        }
        // The key that opened this screen also goes through it.
        boolean accepts = services.bindings().actionOf(InputContext.MENU, input) == InputAction.MENU_ACCEPT;
        if (accepts) {
            onAction(InputAction.LENS_INTO);
        }
        return accepts;
    }

    @Override
    protected void onAction(InputAction action) {
        if (action == InputAction.LENS_CLOSE || (action == InputAction.LENS_INTO && isAtLastStop())) {
            goBack();
        } else if (sourcePane != null) {
            switch (action) {
                case LENS_INTO -> goTo(index + 1);
                case LENS_BACK -> goTo(index - 1);
                case LENS_STRIDE -> openFullTrace(stops.get(index).cursor());
                case LENS_ROLES ->
                    RoleListDialog.open(
                            services, stops.get(index).cursor().trace().participants());
                case LENS_SCROLL_UP -> sourcePane.scroll(-2);
                case LENS_SCROLL_DOWN -> sourcePane.scroll(2);
                default -> {}
            }
        }
    }

    private void openFullTrace(TraceCursor from) {
        TraceStepper stepper = new TraceStepper(from.trace());
        stepper.goTo(from);
        screens.open(new LessonStepThroughScreen(services, CompletableFuture.completedFuture(stepper)));
    }
}
