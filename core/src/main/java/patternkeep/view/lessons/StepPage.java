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
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.tools.lens.trace.Cursor;
import patternkeep.tools.text.BadInput;
import patternkeep.view.art.Ink;
import patternkeep.view.lens.DiagramPane;
import patternkeep.view.lens.Exits;
import patternkeep.view.lens.Kit;
import patternkeep.view.lens.Pane;
import patternkeep.view.lens.SourcePane;
import patternkeep.view.lens.ValuesPane;
import patternkeep.view.lens.Walk;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Page;
import patternkeep.view.ui.Shell;

/** The lens on a page's run: the learner steps through it freely, with the lens's own keys. */
final class StepPage extends Page {
    private final CompletableFuture<Walk> recording;
    private @Nullable Walk walk;
    private List<Pane> panes = List.of();
    private int front;

    StepPage(Shell shell, CompletableFuture<Walk> recording) {
        super(shell, "lesson-steps");
        this.recording = recording;
    }

    /** Throws the lesson's own fault, if that is what stopped the work. */
    static <T> T resultOf(CompletableFuture<T> finished) {
        try {
            return finished.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof BadInput fault ? fault : e;
        }
    }

    @Override
    protected void update(float seconds) {
        if (walk != null) {
            if (walk.update(seconds)) {
                rebuild();
            }
        } else if (recording.isCompletedExceptionally()) {
            shell.tell("This run has no call to step through.");
            shell.pages().close();
        } else if (recording.isDone()) {
            walk = recording.join();
            rebuild();
        }
    }

    @Override
    protected void build(Table page) {
        Kit kit = new Kit(shell);
        kit.cover(page);
        if (walk == null) {
            page.add(theme.label("Recording the real calls…", Fonts.Style.BODY, Ink.MIST));
            return;
        }
        Cursor cursor = walk.cursor();
        shell.log("lesson at " + cursor.position());
        DiagramPane diagram = new DiagramPane(shell, cursor);
        SourcePane source = new SourcePane(shell, shell.lens(), cursor);
        ValuesPane values = new ValuesPane(shell, cursor);
        Walk walking = walk;
        diagram.onPick(picked -> {
            walking.goTo(picked);
            rebuild();
        });
        diagram.hint(() -> cursor.isAtStart()
                ? "Press  " + shell.prompts().of(Action.LENS_INTO) + "  to step through the real calls"
                : "");
        panes = List.of(source, diagram, values);
        String cut = cursor.trace().cut().map(why -> ". " + why).orElse("");
        List<Table> frames = List.of(
                frame(kit, source.title(), source),
                frame(
                        kit,
                        "Calls, step " + (cursor.position() + 1) + " of "
                                + cursor.trace().stops().size() + cut,
                        diagram),
                frame(kit, values.title(), values));
        Table buttons = buttons(kit, walk);
        page.add(laidOut(frames)).grow().minSize(0).prefSize(0).row();
        page.add(buttons).growX();
        Kit.settle(page, buttons);
    }

    private Table frame(Kit kit, String title, Pane pane) {
        Table bar = kit.titleBar();
        Kit.addLine(bar, theme.label(title, Fonts.Style.SMALL, Ink.CHALK));
        Table frame = kit.framed(bar, pane);
        kit.light(frame, pane.equals(panes.get(front)) && Easel.isWide(theme));
        return frame;
    }

    private Table laidOut(List<Table> frames) {
        Table all = new Table();
        all.defaults().grow().minSize(0).prefSize(0).space(theme.gap(6));
        if (Easel.isWide(theme)) {
            all.add(frames.get(1)).colspan(2).row();
            all.add(frames.get(2)).expand(false, false).width(Value.percentWidth(0.34f, all));
            all.add(frames.get(0)).expand(true, false).height(Value.percentHeight(0.42f, all));
        } else {
            all.add(frames.get(front));
        }
        return all;
    }

    private Table buttons(Kit kit, Walk walking) {
        HorizontalGroup row = new HorizontalGroup()
                .space(theme.gap(5))
                .wrapSpace(theme.gap(4))
                .wrap()
                .center()
                .rowAlign(Align.center);
        BiConsumer<String, Action> offer = (meaning, action) -> row.addActor(kit.button(meaning, action, this::act));
        offer.accept("Back", Action.LENS_BACK);
        offer.accept("Into", Action.LENS_INTO);
        if (Easel.isWide(theme)) {
            offer.accept("Over", Action.LENS_OVER);
            offer.accept("Out", Action.LENS_OUT);
            offer.accept(walking.isPlaying() ? "Stop" : "Play", Action.LENS_PLAY);
            offer.accept(walking.isByLine() ? "Steps by line" : "Steps by call", Action.LENS_STRIDE);
        }
        offer.accept("Next pane", Action.LENS_PANE);
        offer.accept("Close", Action.LENS_CLOSE);
        Table bar = new Table();
        bar.add(row).growX();
        return bar;
    }

    @Override
    protected Layer layer() {
        return Layer.LENS;
    }

    @Override
    protected boolean takePress(Input input) {
        boolean closes = Exits.closes(input, shell.bindings());
        if (closes) {
            back();
        }
        return closes;
    }

    @Override
    protected void act(Action action) {
        if (action == Action.LENS_CLOSE) {
            back();
        } else if (panes.isEmpty() || walk == null) {
            return;
        } else if (action == Action.LENS_SCROLL_UP || action == Action.LENS_SCROLL_DOWN) {
            panes.get(front).scroll(action == Action.LENS_SCROLL_UP ? -2 : 2);
        } else if (action == Action.LENS_PANE) {
            front = (front + 1) % panes.size();
            rebuild();
        } else if (walk.take(action)) {
            rebuild();
        }
    }
}
