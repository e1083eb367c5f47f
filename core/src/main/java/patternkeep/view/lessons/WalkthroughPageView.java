package patternkeep.view.lessons;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.PageScriptRun;
import patternkeep.learn.lessons.model.Walkthrough;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.model.TraceStepper;
import patternkeep.view.lens.panes.SequenceDiagramPane;
import patternkeep.view.lens.panes.SourceCodePane;
import patternkeep.view.lens.panes.VariablesPane;
import patternkeep.view.ui.GameServices;

/** A lesson page that goes through a trace step by step, with an explanation of each step. */
final class WalkthroughPageView implements LessonPageView {
    private final LessonScreenContext context;
    private final LessonText before;
    private final LessonText after;
    private final CompletableFuture<List<Walkthrough.ResolvedStep>> pendingSteps;
    private List<Walkthrough.ResolvedStep> steps = List.of();
    private int stepIndex;
    private boolean done;

    WalkthroughPageView(LessonScreenContext context, LessonPage page, Walkthrough walkthrough) {
        this.context = context;
        PageScriptRun run = walkthrough.script().start();
        before = run.fill(page.introduction());
        after = run.play().fill(page.conclusion());
        pendingSteps = context.trace(walkthrough.script()).thenApply(walkthrough::resolve);
        context.focus().prefer("forward");
    }

    @Override
    public boolean update(float seconds) {
        if (!steps.isEmpty() || !pendingSteps.isDone()) {
            return false;
        }
        steps = StepThroughScreen.resultOf(pendingSteps);
        goTo(0);
        return true;
    }

    private void goTo(int index) {
        stepIndex = MathUtils.clamp(index, 0, steps.size() - 1);
        done |= stepIndex == steps.size() - 1;
        context.services().log("lesson step " + (stepIndex + 1) + " of " + steps.size());
    }

    @Override
    public void addTo(LessonPageLayout layout) {
        boolean last = !steps.isEmpty() && stepIndex == steps.size() - 1;
        layout.addText(before);
        if (steps.isEmpty()) {
            // This button does nothing but keep the focus. Without it, an early key press would turn the page.
            layout.addButtons(context.button("forward", "Recording the real calls…", () -> {}));
            layout.addFillingPane(new Table());
            return;
        }
        GameServices services = context.services();
        TraceCursor cursor = steps.get(stepIndex).cursor();
        layout.addButtons(
                context.button("backward", "Back", () -> goTo(stepIndex - 1)),
                context.button("forward", last ? "Start over" : "Next step", () -> goTo(last ? 0 : stepIndex + 1)),
                context.button("step", "Line by line", () -> stepFreely(cursor)));
        layout.addCallout(
                steps.get(stepIndex).text().withBoldPrefix((stepIndex + 1) + " of " + steps.size() + ". "),
                Colours.GOLD);
        if (last) {
            layout.addCallout(after, context.colour());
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
        context.services()
                .screens()
                .open(new StepThroughScreen(context.services(), CompletableFuture.completedFuture(stepper)));
    }

    @Override
    public boolean isDone() {
        return done;
    }
}
