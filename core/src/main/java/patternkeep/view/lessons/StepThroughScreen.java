package patternkeep.view.lessons;

import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Value;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.io.BadInputException;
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
final class StepThroughScreen extends Screen {
    private final CompletableFuture<TraceStepper> pendingWalk;
    private @Nullable TraceStepper walk;
    private List<LensPane> panes = List.of();
    private int activePane;

    StepThroughScreen(GameServices shell, CompletableFuture<TraceStepper> pendingWalk) {
        super(shell, "lesson-steps");
        this.pendingWalk = pendingWalk;
    }

    /** If an error in the lesson stopped the work, it throws that error itself. */
    static <T> T resultOf(CompletableFuture<T> finished) {
        try {
            return finished.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof BadInputException fault ? fault : e;
        }
    }

    @Override
    protected void update(float seconds) {
        if (walk != null) {
            if (walk.update(seconds)) {
                rebuild();
            }
        } else if (pendingWalk.isCompletedExceptionally()) {
            services.showNotice("This run has no call to step through.");
            services.screens().close();
        } else if (pendingWalk.isDone()) {
            walk = pendingWalk.join();
            rebuild();
        }
    }

    @Override
    protected void build(Table page) {
        LensWidgetFactory kit = new LensWidgetFactory(services);
        kit.coverGame(page);
        if (walk == null) {
            page.add(theme.label("Recording the real calls…", Fonts.Style.BODY, Colours.MIST));
            return;
        }
        TraceCursor cursor = walk.cursor();
        services.log("lesson at " + cursor.position());
        SequenceDiagramPane diagram = new SequenceDiagramPane(services, cursor);
        SourceCodePane source = new SourceCodePane(services, services.lens(), cursor);
        VariablesPane values = new VariablesPane(services, cursor);
        TraceStepper walking = walk;
        diagram.onPick(picked -> {
            walking.goTo(picked);
            rebuild();
        });
        diagram.hint(() -> cursor.isAtStart()
                ? "Press  " + services.prompts().inputNameFor(InputAction.LENS_INTO)
                        + "  to step through the real calls"
                : "");
        panes = List.of(source, diagram, values);
        String cut = cursor.trace().cutReason().map(why -> ". " + why).orElse("");
        List<Table> frames = List.of(
                frame(kit, source.title(), source),
                frame(
                        kit,
                        "Calls, step " + (cursor.position() + 1) + " of "
                                + cursor.trace().steps().size() + cut,
                        diagram),
                frame(kit, values.title(), values));
        Table buttons = buttons(kit, walk);
        page.add(layOut(frames)).grow().minSize(0).prefSize(0).row();
        page.add(buttons).growX();
        LensWidgetFactory.layOutWrappedText(page, buttons);
    }

    private Table frame(LensWidgetFactory kit, String title, LensPane pane) {
        Table bar = kit.titleBar();
        LensWidgetFactory.addLine(bar, theme.label(title, Fonts.Style.SMALL, Colours.CHALK));
        Table frame = kit.framed(bar, pane);
        kit.setFocused(frame, pane.equals(panes.get(activePane)) && LessonPageLayout.isWide(theme));
        return frame;
    }

    private Table layOut(List<Table> frames) {
        Table all = new Table();
        all.defaults().grow().minSize(0).prefSize(0).space(theme.gap(6));
        if (LessonPageLayout.isWide(theme)) {
            all.add(frames.get(1)).colspan(2).row();
            all.add(frames.get(2)).expand(false, false).width(Value.percentWidth(0.34f, all));
            all.add(frames.get(0)).expand(true, false).height(Value.percentHeight(0.42f, all));
        } else {
            all.add(frames.get(activePane));
        }
        return all;
    }

    private Table buttons(LensWidgetFactory kit, TraceStepper walking) {
        HorizontalGroup row = new HorizontalGroup()
                .space(theme.gap(5))
                .wrapSpace(theme.gap(4))
                .wrap()
                .center()
                .rowAlign(Align.center);
        BiConsumer<String, InputAction> offer =
                (meaning, action) -> row.addActor(kit.button(meaning, action, this::onAction));
        offer.accept("Back", InputAction.LENS_BACK);
        offer.accept("Into", InputAction.LENS_INTO);
        if (LessonPageLayout.isWide(theme)) {
            offer.accept("Over", InputAction.LENS_OVER);
            offer.accept("Out", InputAction.LENS_OUT);
            offer.accept(walking.isPlaying() ? "Stop" : "Play", InputAction.LENS_PLAY);
            offer.accept(walking.isByLine() ? "Steps by line" : "Steps by call", InputAction.LENS_STRIDE);
        }
        offer.accept("Next pane", InputAction.LENS_PANE);
        offer.accept("Close", InputAction.LENS_CLOSE);
        Table bar = new Table();
        bar.add(row).growX();
        return bar;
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
        if (action == InputAction.LENS_CLOSE) {
            goBack();
        } else if (panes.isEmpty() || walk == null) {
            return;
        } else if (action == InputAction.LENS_SCROLL_UP || action == InputAction.LENS_SCROLL_DOWN) {
            panes.get(activePane).scroll(action == InputAction.LENS_SCROLL_UP ? -2 : 2);
        } else if (action == InputAction.LENS_PANE) {
            activePane = (activePane + 1) % panes.size();
            rebuild();
        } else if (walk.handle(action)) {
            rebuild();
        }
    }
}
