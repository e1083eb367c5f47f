package patternkeep.view.lessons;

import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Value;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.LensCloseInputs;
import patternkeep.view.lens.model.TraceStepper;
import patternkeep.view.lens.panes.LensPane;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lens.panes.SequenceDiagramPane;
import patternkeep.view.lens.panes.SourceCodePane;
import patternkeep.view.lens.panes.VariablesPane;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.Screen;

/** Lets the learner step through the calls of a page's script, with the same keys as in the lens. */
final class LessonStepThroughScreen extends Screen {
    private final CompletableFuture<TraceStepper> pendingStepper;
    private final LensWidgetFactory widgets = new LensWidgetFactory(services);
    private @Nullable TraceStepper stepper;
    private List<LensPane> panes = List.of();
    private int activePane;

    LessonStepThroughScreen(GameServices services, CompletableFuture<TraceStepper> pendingStepper) {
        super(services, "lesson-steps");
        this.pendingStepper = pendingStepper;
    }

    @Override
    protected void update(float seconds) {
        if (stepper != null) {
            if (stepper.update(seconds)) {
                rebuild();
            }
        } else if (pendingStepper.isCompletedExceptionally()) {
            services.showNotice("This run has no call to step through.");
            services.screens().close();
        } else if (pendingStepper.isDone()) {
            stepper = pendingStepper.join();
            rebuild();
        }
    }

    @Override
    protected void build(Table root) {

        widgets.coverGame(root);
        if (stepper == null) {
            root.add(theme.label("Recording the real calls…", Fonts.Style.BODY, Colours.MIST));
            return;
        }
        TraceCursor cursor = stepper.cursor();
        services.log("lesson at " + cursor.position());
        SequenceDiagramPane diagram = new SequenceDiagramPane(services, cursor);
        SourceCodePane source = new SourceCodePane(services, services.lens(), cursor);
        VariablesPane values = new VariablesPane(services, cursor);
        TraceStepper current = stepper;
        diagram.onPick(picked -> {
            current.goTo(picked);
            rebuild();
        });
        diagram.hint(() -> cursor.isAtStart()
                ? "Press  " + services.prompts().inputNameFor(InputAction.LENS_INTO)
                        + "  to step through the real calls"
                : "");
        panes = List.of(source, diagram, values);
        String cut = cursor.trace().cutReason().map(why -> ". " + why).orElse("");
        String step = "Calls, step " + (cursor.position() + 1) + " of "
                + cursor.trace().steps().size() + cut;
        List<Table> frames =
                List.of(frame(source.title(), source), frame(step, diagram), frame(values.title(), values));
        Table buttons = buttons(stepper);
        root.add(layOut(frames)).grow().minSize(0).prefSize(0).row();
        root.add(buttons).growX();
        LensWidgetFactory.layOutWrappedText(root, buttons);
    }

    private Table frame(String title, LensPane pane) {
        Table bar = widgets.titleBar();
        LensWidgetFactory.addLine(bar, theme.label(title, Fonts.Style.SMALL, Colours.CHALK));
        Table frame = widgets.framed(bar, pane);
        widgets.setFocused(frame, pane.equals(panes.get(activePane)) && LessonPageLayout.isWide(theme));
        return frame;
    }

    private Table layOut(List<Table> frames) {
        Table all = widgets.paneGrid(6);
        if (LessonPageLayout.isWide(theme)) {
            all.add(frames.get(1)).colspan(2).row();
            all.add(frames.get(2)).expand(false, false).width(Value.percentWidth(0.34f, all));
            all.add(frames.get(0)).expand(true, false).height(Value.percentHeight(0.42f, all));
        } else {
            all.add(frames.get(activePane));
        }
        return all;
    }

    private Table buttons(TraceStepper current) {
        HorizontalGroup row = widgets.buttonRow(5, 4);
        BiConsumer<String, InputAction> addButton =
                (meaning, action) -> row.addActor(widgets.button(meaning, action, this::onAction));
        addButton.accept("Back", InputAction.LENS_BACK);
        addButton.accept("Into", InputAction.LENS_INTO);
        if (LessonPageLayout.isWide(theme)) {
            addButton.accept("Over", InputAction.LENS_OVER);
            addButton.accept("Out", InputAction.LENS_OUT);
            addButton.accept(current.isPlaying() ? "Stop" : "Play", InputAction.LENS_PLAY);
            addButton.accept(current.isByLine() ? "Steps by line" : "Steps by call", InputAction.LENS_STRIDE);
        }
        addButton.accept("Next pane", InputAction.LENS_PANE);
        addButton.accept("Close", InputAction.LENS_CLOSE);
        Table bar = new Table();
        bar.add(row).growX();
        return bar;
    }

    @Override
    protected InputContext inputContext() {
        return InputContext.LENS;
    }

    @Override
    protected boolean onPress(KeyOrButton input) {
        boolean closes = LensCloseInputs.closes(input, services.bindings());
        if (closes) {
            goBack();
        }
        return closes;
    }

    @Override
    protected void onAction(InputAction action) {
        if (action == InputAction.LENS_CLOSE) {
            goBack();
        } else if (panes.isEmpty() || stepper == null) {
            return;
        } else if (action == InputAction.LENS_SCROLL_UP || action == InputAction.LENS_SCROLL_DOWN) {
            panes.get(activePane).scroll(action == InputAction.LENS_SCROLL_UP ? -2 : 2);
        } else if (action == InputAction.LENS_PANE) {
            activePane = (activePane + 1) % panes.size();
            rebuild();
        } else if (stepper.handle(action)) {
            rebuild();
        }
    }
}
