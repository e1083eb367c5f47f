package patternkeep.view.lessons;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import patternkeep.tools.lens.trace.Cursor;
import patternkeep.tools.lessons.Leaf;
import patternkeep.tools.lessons.Performance;
import patternkeep.tools.lessons.Prose;
import patternkeep.tools.lessons.Tour;
import patternkeep.view.art.Ink;
import patternkeep.view.lens.DiagramPane;
import patternkeep.view.lens.SourcePane;
import patternkeep.view.lens.ValuesPane;
import patternkeep.view.lens.Walk;
import patternkeep.view.ui.Shell;

/** A guided walk through a trace. */
final class TourBoard implements Board {
    private final Desk desk;
    private final Prose before;
    private final Prose after;
    private final CompletableFuture<List<Tour.Halt>> recording;
    private List<Tour.Halt> halts = List.of();
    private int at;
    private boolean done;

    TourBoard(Desk desk, Leaf leaf, Tour tour) {
        this.desk = desk;
        Performance performance = tour.sketch().perform();
        before = performance.fill(leaf.before());
        after = performance.play().fill(leaf.after());
        recording = desk.trace(tour.sketch()).thenApply(tour::follow);
        desk.focus().prefer("forward");
    }

    @Override
    public boolean update(float seconds) {
        if (!halts.isEmpty() || !recording.isDone()) {
            return false;
        }
        halts = StepPage.resultOf(recording);
        goTo(0);
        return true;
    }

    private void goTo(int halt) {
        at = MathUtils.clamp(halt, 0, halts.size() - 1);
        done |= at == halts.size() - 1;
        desk.shell().log("lesson step " + (at + 1) + " of " + halts.size());
    }

    @Override
    public void lay(Easel easel) {
        boolean last = !halts.isEmpty() && at == halts.size() - 1;
        easel.text(before);
        if (halts.isEmpty()) {
            // A button that does nothing yet holds the focus, or an eager press would turn the page.
            easel.buttons(desk.button("forward", "Recording the real calls…", () -> {}));
            easel.fill(new Table());
            return;
        }
        Shell shell = desk.shell();
        Cursor cursor = halts.get(at).cursor();
        easel.buttons(
                desk.button("backward", "Back", () -> goTo(at - 1)),
                desk.button("forward", last ? "Start over" : "Next step", () -> goTo(last ? 0 : at + 1)),
                desk.button("step", "Line by line", () -> stepFreely(cursor)));
        easel.callout(halts.get(at).text().headed((at + 1) + " of " + halts.size() + ". "), Ink.GOLD);
        if (last) {
            easel.callout(after, desk.colour());
        }
        SourcePane source = new SourcePane(shell, shell.lens(), cursor);
        ValuesPane values = new ValuesPane(shell, cursor);
        DiagramPane diagram = new DiagramPane(shell, cursor);
        easel.fill(easel.framed("The calls so far", diagram));
        easel.show(easel.framed(source.title(), source), 13.2f);
        if (!last || after.isEmpty()) {
            easel.fillUnderTheWords(easel.framed(values.title(), values));
        }
    }

    private void stepFreely(Cursor from) {
        Walk walk = new Walk(from.trace());
        walk.goTo(from);
        desk.shell().pages().open(new StepPage(desk.shell(), CompletableFuture.completedFuture(walk)));
    }

    @Override
    public boolean isDone() {
        return done;
    }
}
