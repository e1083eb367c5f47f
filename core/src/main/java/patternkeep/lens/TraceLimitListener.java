package patternkeep.lens;

import org.jspecify.annotations.Nullable;
import patternkeep.lens.events.LensEventDetector;
import patternkeep.lens.instrument.MethodCallListener;
import patternkeep.lens.instrument.MethodInfo;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.instrument.StopTracingError;
import patternkeep.lens.trace.TraceLimits;
import patternkeep.lens.trace.TraceRecorder;

/** Stops a traced script when the trace is full, or when the script has run too long. */
final class TraceLimitListener implements MethodCallListener {
    static final int MAX_TICKS = 10_000;
    static final int MAX_CALLS = 5_000_000;

    private final MethodCallListener listener;
    private final LensEventDetector detector;
    private final TraceRecorder recorder;
    private int calls;

    TraceLimitListener(MethodCallListener listener, LensEventDetector detector, TraceRecorder recorder) {
        this.listener = listener;
        this.detector = detector;
        this.recorder = recorder;
    }

    @Override
    public void entered(RunningCall call) {
        if (detector.step() > MAX_TICKS) {
            recorder.cut(TraceLimits.cutMessage(MAX_TICKS, "ticks"));
        } else if (++calls > MAX_CALLS) {
            recorder.cut(TraceLimits.cutMessage(MAX_CALLS, "calls looked at"));
        } else if (!recorder.isCut() || recorder.isInsideACall()) {
            listener.entered(call);
            return;
        }
        throw new StopTracingError();
    }

    @Override
    public void returned(RunningCall call, @Nullable Object result) {
        listener.returned(call, result);
    }

    @Override
    public void threw(RunningCall call, Throwable fault) {
        listener.threw(call, fault);
    }

    @Override
    public void reachedLine(RunningCall call, MethodInfo.LineStart point) {
        listener.reachedLine(call, point);
    }
}
