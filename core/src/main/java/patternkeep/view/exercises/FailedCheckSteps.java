package patternkeep.view.exercises;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import patternkeep.input.InputAction;
import patternkeep.io.BadInputException;
import patternkeep.learn.exercises.CheckResult;
import patternkeep.learn.exercises.CheckTrace;
import patternkeep.learn.exercises.CheckTracer;
import patternkeep.learn.exercises.Exercise;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.lens.trace.TraceStep;
import patternkeep.usercode.SourceFile;
import patternkeep.view.lens.model.TraceStepper;
import patternkeep.view.lessons.widgets.LessonStepThroughScreen;
import patternkeep.view.lessons.widgets.LessonStepThroughScreen.Steps;
import patternkeep.view.ui.GameServices;

/** Opens the calls of a failed check for stepping, at the call that went wrong. */
final class FailedCheckSteps {
    private FailedCheckSteps() {}

    static void open(
            GameServices services, Exercise exercise, List<SourceFile> files, CheckResult failed, Executor worker) {
        CompletableFuture<Steps> steps =
                CompletableFuture.supplyAsync(() -> stepsOf(CheckTracer.trace(exercise, files, failed)), worker);
        services.screens()
                .open(new LessonStepThroughScreen(services, steps, "✗ " + failed.name() + ". " + failed.message()));
    }

    private static Steps stepsOf(CheckTrace traced) {
        if (traced.trace().steps().isEmpty()) {
            throw BadInputException.inFile("check", "the check failed before it called your code. Read its message.");
        }
        TraceStepper stepper = new TraceStepper(traced.trace());
        if (firstStepOf(traced.callId(), stepper.cursor().trace()) < 0) {
            stepper.handle(InputAction.LENS_FOLD);
        }
        CallTrace shown = stepper.cursor().trace();
        stepper.goTo(new TraceCursor(shown, Math.max(0, firstStepOf(traced.callId(), shown))));
        return new Steps(stepper, call -> traced.sources().find(call.file()));
    }

    /** Returns -1 if the trace hides the call. */
    private static int firstStepOf(int callId, CallTrace trace) {
        return trace.steps().stream().map(TraceStep::callId).toList().indexOf(callId);
    }
}
