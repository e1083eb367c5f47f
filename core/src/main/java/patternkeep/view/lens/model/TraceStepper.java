package patternkeep.view.lens.model;

import java.util.List;
import patternkeep.input.InputAction;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.lens.trace.TraceCursor.StepSize;
import patternkeep.lens.trace.TraceStep;

/** The state of stepping through a trace: the position, the step size, the folding and the slow playback. */
public final class TraceStepper {
    private static final float SECONDS_PER_STEP = 0.8f;

    private CallTrace fullTrace;
    private TraceCursor cursor;
    private StepSize stepSize = StepSize.LINE;
    private boolean folded = true;
    private boolean playing;
    private float waited;

    public TraceStepper(CallTrace fullTrace) {
        this.fullTrace = fullTrace;
        cursor = TraceCursor.atStartOf(fullTrace.folded());
    }

    /** Starts on another trace, with the same step size and folding. */
    public void begin(CallTrace other) {
        fullTrace = other;
        goTo(TraceCursor.atStartOf(visibleTrace()));
    }

    /** If the trace ends with an exception, goes to the line that threw it. */
    public void goToFailure() {
        List<TraceStep> steps = cursor.trace().steps();
        int first = steps.size();
        while (first > 0 && steps.get(first - 1).kind() == TraceStep.Kind.THROW) {
            first--;
        }
        // The game may have thrown it, for a bad argument. The line to fix is then the caller's.
        for (int i = first; i < steps.size(); i++) {
            if (!cursor.trace().callAt(steps.get(i)).file().startsWith(LensClassAndSourceReader.SOURCE_ROOT)) {
                goTo(new TraceCursor(cursor.trace(), i));
                return;
            }
        }
    }

    /** Returns whether the action is one that this class handles. */
    public boolean handle(InputAction action) {
        switch (action) {
            case LENS_INTO -> goTo(cursor.into(stepSize));
            case LENS_BACK -> goTo(cursor.back(stepSize));
            case LENS_OVER -> goTo(cursor.over(stepSize));
            case LENS_OUT -> goTo(cursor.out());
            case LENS_FIRST -> goTo(cursor.start());
            case LENS_LAST -> goTo(cursor.end());
            case LENS_STRIDE -> stepSize = stepSize == StepSize.LINE ? StepSize.CALL : StepSize.LINE;
            case LENS_FOLD -> toggleFolding();
            case LENS_PLAY -> togglePlaying();
            default -> {
                return false;
            }
        }
        return true;
    }

    public void goTo(TraceCursor place) {
        cursor = place;
        playing = false;
    }

    private void toggleFolding() {
        folded = !folded;
        cursor = cursor.samePlaceIn(visibleTrace());
    }

    private CallTrace visibleTrace() {
        return folded ? fullTrace.folded() : fullTrace;
    }

    private void togglePlaying() {
        playing = !playing;
        waited = 0;
        if (playing && cursor.isAtEnd()) {
            cursor = cursor.start();
        }
    }

    /** Returns whether it took a step. */
    public boolean update(float seconds) {
        waited += seconds;
        if (!playing || waited < SECONDS_PER_STEP) {
            return false;
        }
        waited = 0;
        cursor = cursor.into(stepSize);
        playing = !cursor.isAtEnd();
        return true;
    }

    public TraceCursor cursor() {
        return cursor;
    }

    public boolean isByLine() {
        return stepSize == StepSize.LINE;
    }

    public boolean isFolded() {
        return folded;
    }

    public boolean isPlaying() {
        return playing;
    }

    /** How many calls are folded away. */
    public int hiddenCalls() {
        return fullTrace.calls().size() - cursor.trace().calls().size();
    }
}
