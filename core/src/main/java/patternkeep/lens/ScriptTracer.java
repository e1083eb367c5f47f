package patternkeep.lens;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import patternkeep.io.BadInputException;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.events.LensEventDetector;
import patternkeep.lens.events.LensEventSelector;
import patternkeep.lens.instrument.InstrumentationLevel;
import patternkeep.lens.instrument.InstrumentedGame;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.instrument.MethodCallListener;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.instrument.StopTracingError;
import patternkeep.lens.reflect.ReflectedObject;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TraceLimits;
import patternkeep.lens.trace.TraceRecorder;
import patternkeep.rules.DesignPattern;
import patternkeep.script.runtime.ExpectationFailedException;

/**
 * Traces a console script. If the script fails, the trace ends there and no error is reported. To get the error, run
 * the script normally: a trace may be cut before it.
 */
public final class ScriptTracer {
    private static final int MAX_TICKS = 10_000;
    private static final int MAX_CALLS = 5_000_000;

    private final InstrumentedGame game;
    private final String fileName;
    private final String text;

    /** The text must be one that {@code Script.parse} accepts. */
    public ScriptTracer(LensClassAndSourceReader classPath, String fileName, String text) {
        this.game = new InstrumentedGame(classPath, InstrumentationLevel.LINES);
        this.fileName = fileName;
        this.text = text;
    }

    /**
     * The folded calls of each event, or only of the events that involve a pattern. Some patterns cause no events. So
     * if there are none, it gives the pattern's own calls, or those of Interpreter if no pattern is given.
     */
    public CallTrace traceEvents(Optional<DesignPattern> pattern) {
        LensEventDetector detector = new LensEventDetector(0);
        run(detector, List.of(), call -> false);
        List<LensEvent> events = LensEventSelector.worthShowing(detector.events()).stream()
                .filter(event -> pattern.map(event::involves).orElse(true))
                .toList();
        if (events.isEmpty()) {
            DesignPattern own = pattern.orElse(DesignPattern.INTERPRETER);
            return traceCalls(call -> call.hasRoleIn(own) && !call.isPlumbing());
        }
        return run(new LensEventDetector(0), events, call -> !call.isPlumbing());
    }

    /** Every call to an object with a role, in any pattern or in the given one. Includes getters and idle ticks. */
    public CallTrace traceAllCalls(Optional<DesignPattern> pattern) {
        return traceCalls(call -> pattern.isPresent()
                ? call.hasRoleIn(pattern.get())
                : call.receiverType().role().isPresent());
    }

    CallTrace traceCalls(Predicate<RunningCall> wanted) {
        return run(new LensEventDetector(0), List.of(), wanted);
    }

    private CallTrace run(LensEventDetector detector, List<LensEvent> events, Predicate<RunningCall> wanted) {
        TraceRecorder recorder =
                new EventTraceRecorder(TraceLimits.SCRIPT, Optional.of("script"), detector, events, wanted);
        try {
            game.runScript(fileName, text, stopAtLimits(detector, recorder), detector, recorder);
        } catch (StopTracingError | RuntimeException end) {
            // The instrumented copy has its own exception classes, so a catch clause cannot match them.
            ReflectedObject thrown = new ReflectedObject(end);
            if (!(end instanceof StopTracingError)
                    && !thrown.isInstanceOf(BadInputException.class)
                    && !thrown.isInstanceOf(ExpectationFailedException.class)) {
                throw end;
            }
        }
        return recorder.trace();
    }

    /** Stops the script when the trace is full, or when the script has run too long. */
    private static MethodCallListener stopAtLimits(LensEventDetector detector, TraceRecorder recorder) {
        AtomicInteger calls = new AtomicInteger();
        return call -> {
            if (detector.step() > MAX_TICKS) {
                recorder.cut(MAX_TICKS, "ticks");
            } else if (calls.incrementAndGet() > MAX_CALLS) {
                recorder.cut(MAX_CALLS, "calls looked at");
            } else if (!recorder.isCut() || recorder.isInsideACall()) {
                return;
            }
            throw new StopTracingError();
        };
    }
}
