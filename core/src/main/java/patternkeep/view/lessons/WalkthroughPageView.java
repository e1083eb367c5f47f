package patternkeep.view.lessons;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import patternkeep.learn.lessons.model.CodeWalkthroughActivity;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.RecordedLessonScriptRun;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.model.TraceStepper;
import patternkeep.view.lens.panes.SequenceDiagramPane;
import patternkeep.view.lens.panes.SourceCodePane;
import patternkeep.view.lens.panes.VariablesPane;

/** A lesson page that goes through a trace step by step, with an explanation of each step. */
final class WalkthroughPageView extends LessonPageView {
    private final LessonText before;
    private final LessonText after;
    private final CompletableFuture<List<CodeWalkthroughActivity.ResolvedStep>> pendingSteps;
    private List<CodeWalkthroughActivity.ResolvedStep> steps = List.of();
    private int stepIndex;

    WalkthroughPageView(Context context, CodeWalkthroughActivity walkthrough) {
        super(context);
        RecordedLessonScriptRun run = walkthrough.script().start();
        before = run.fill(page.introduction());
        after = run.play().fill(page.conclusion());
        pendingSteps = trace(services, walkthrough.script()).thenApply(walkthrough::resolve);
        focus.prefer("forward");
    }

    @Override
    boolean update() {
        if (!steps.isEmpty() || !pendingSteps.isDone()) {
            return false;
        }
        steps = resultOf(pendingSteps);
        goTo(0);
        return true;
    }

    private void goTo(int index) {
        stepIndex = MathUtils.clamp(index, 0, steps.size() - 1);
        done |= stepIndex == steps.size() - 1;
        services.log("lesson step " + (stepIndex + 1) + " of " + steps.size());
    }

    @Override
    void addTo(LessonPageLayout layout) {
        boolean last = !steps.isEmpty() && stepIndex == steps.size() - 1;
        layout.addText(before);
        if (steps.isEmpty()) {
            // This button does nothing but keep the focus. Without it, an early key press would turn the page.
            layout.addButtons(button("forward", "Recording the real calls…", () -> {}));
            layout.addFillingPane(new Table());
            return;
        }

        TraceCursor cursor = steps.get(stepIndex).cursor();
        layout.addButtons(
                button("backward", "Back", () -> goTo(stepIndex - 1)),
                button("forward", last ? "Start over" : "Next step", () -> goTo(last ? 0 : stepIndex + 1)),
                button("step", "Line by line", () -> stepFreely(cursor)));
        String prefix = (stepIndex + 1) + " of " + steps.size() + ". ";
        layout.addCallout(steps.get(stepIndex).text().withBoldPrefix(prefix), Colours.GOLD);
        if (last) {
            layout.addCallout(after, colour);
        }
        SourceCodePane source = new SourceCodePane(services, services.lens(), cursor);
        VariablesPane values = new VariablesPane(services, cursor);
        SequenceDiagramPane diagram = new SequenceDiagramPane(services, cursor);
        layout.addFillingPane(layout.framed("The calls so far", diagram));
        layout.addPane(layout.framed(source.title(), source), 13.2f);
        if (!last || after.isEmpty()) {
            layout.addPaneUnderText(layout.framed(values.title(), values));
        }
    }

    private void stepFreely(TraceCursor from) {
        TraceStepper stepper = new TraceStepper(from.trace());
        stepper.goTo(from);
        stepThrough(CompletableFuture.completedFuture(stepper));
    }
}
