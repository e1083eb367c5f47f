package patternkeep.view.lessons.widgets;

import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Value;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import patternkeep.input.InputAction;
import patternkeep.io.BadInputException;
import patternkeep.io.PrintableText;
import patternkeep.lens.source.HighlightedSourceFile;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.lens.trace.TracedCall;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.LensInputScreen;
import patternkeep.view.lens.model.TraceStepper;
import patternkeep.view.lens.panes.LensPane;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.lens.panes.RoleListDialog;
import patternkeep.view.lens.panes.SequenceDiagramPane;
import patternkeep.view.lens.panes.SourceCodePane;
import patternkeep.view.lens.panes.VariablesPane;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Lets the learner step through the calls of a page's script or of a check, with the same keys as in the lens. */
public final class LessonStepThroughScreen extends LensInputScreen {
    private final CompletableFuture<Steps> pendingSteps;
    private final String explanation;
    private final LensWidgetFactory widgets = new LensWidgetFactory(services);
    private @Nullable TraceStepper stepper;
    private List<LensPane> panes = List.of();
    private int activePane;

    /** A trace, and the source of each of its calls. */
    public record Steps(TraceStepper stepper, Function<TracedCall, Optional<HighlightedSourceFile>> sources) {}

    public LessonStepThroughScreen(GameServices services, CompletableFuture<TraceStepper> pendingStepper) {
        this(services, pendingStepper.thenApply(ready -> new Steps(ready, services.lens()::source)), "");
    }

    /** The explanation is shown above the panes, unless it is empty. */
    public LessonStepThroughScreen(GameServices services, CompletableFuture<Steps> pendingSteps, String explanation) {
        super(services, "lesson-steps");
        this.pendingSteps = pendingSteps;
        this.explanation = explanation;
    }

    @Override
    protected void update(float seconds) {
        if (stepper != null) {
            if (stepper.update(seconds)) {
                rebuild();
            }
        } else if (pendingSteps.isCompletedExceptionally()) {
            services.showNotice(
                    pendingSteps.handle((none, error) -> reasonFor(error)).join());
            services.screens().close();
        } else if (pendingSteps.isDone()) {
            stepper = pendingSteps.join().stepper();
            rebuild();
        }
    }

    private static String reasonFor(Throwable error) {
        return error.getCause() instanceof BadInputException cause
                ? "There is no call to step through: " + cause.reason()
                : "This run has no call to step through.";
    }

    @Override
    protected void build(Table root) {

        widgets.coverGame(root);
        if (stepper == null) {
            root.add(theme.label("Recording the real calls…", Fonts.Style.BODY, Colours.MIST));
            return;
        }
        TraceCursor cursor = stepper.cursor();

        SequenceDiagramPane diagram = new SequenceDiagramPane(services, cursor);
        SourceCodePane source = new SourceCodePane(services, pendingSteps.join().sources(), cursor);
        services.log("lesson at " + cursor.position() + " " + PrintableText.escape(source.title()));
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
        if (!explanation.isEmpty() && theme.isTall()) {
            Label text = theme.label(PanePainter.printable(explanation), Fonts.Style.SMALL, Colours.CHALK);
            LensWidgetFactory.addLine(root, text).row();
        }
        root.add(layOut(frames)).grow().minSize(0).prefSize(0).row();
        root.add(buttons).growX();
        LensWidgetFactory.layOutWrappedText(root, buttons);
    }

    private Table frame(String title, LensPane pane) {
        Table bar = widgets.titleBar();
        LensWidgetFactory.addLine(bar, theme.label(title, Fonts.Style.SMALL, Colours.CHALK));
        Table frame = widgets.framed(bar, pane);
        widgets.setFocused(frame, pane.equals(panes.get(activePane)) && theme.isWide());
        return frame;
    }

    private Table layOut(List<Table> frames) {
        Table all = widgets.paneGrid(6);
        if (theme.isWide()) {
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
        if (theme.isWide()) {
            addButton.accept("Over", InputAction.LENS_OVER);
            addButton.accept("Out", InputAction.LENS_OUT);
            addButton.accept(current.isPlaying() ? "Stop" : "Play", InputAction.LENS_PLAY);
            addButton.accept(current.isByLine() ? "Steps by line" : "Steps by call", InputAction.LENS_STRIDE);
        }
        if (current.cursor().trace().participants().stream()
                .anyMatch(each -> each.role().isPresent())) {
            addButton.accept("Roles", InputAction.LENS_ROLES);
        }
        addButton.accept("Next pane", InputAction.LENS_PANE);
        addButton.accept("Close", InputAction.LENS_CLOSE);
        Table bar = new Table();
        bar.add(row).growX();
        return bar;
    }

    @Override
    protected void onAction(InputAction action) {
        if (action == InputAction.LENS_CLOSE) {
            goBack();
        } else if (panes.isEmpty() || stepper == null) {
            return;
        } else if (action == InputAction.LENS_SCROLL_UP || action == InputAction.LENS_SCROLL_DOWN) {
            panes.get(activePane).scroll(action == InputAction.LENS_SCROLL_UP ? -2 : 2);
        } else if (action == InputAction.LENS_ROLES) {
            RoleListDialog.open(services, stepper.cursor().trace().participants());
        } else if (action == InputAction.LENS_PANE) {
            activePane = (activePane + 1) % panes.size();
            rebuild();
        } else if (stepper.handle(action)) {
            rebuild();
        }
    }
}
