package patternkeep.lens;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import patternkeep.io.BadInputException;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.events.LensEventDetector;
import patternkeep.lens.events.LensEventSelector;
import patternkeep.lens.instrument.ClassPathReader;
import patternkeep.lens.instrument.InstrumentationLevel;
import patternkeep.lens.instrument.InstrumentedGame;
import patternkeep.lens.instrument.MethodCallListener;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.instrument.StopTracingError;
import patternkeep.lens.reflect.ReflectedClass;
import patternkeep.lens.reflect.ReflectedObject;
import patternkeep.lens.trace.CallFoldingRule;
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
    private final InstrumentedGame game;
    private final String fileName;
    private final String text;

    /** The text must be one that {@code Script.parse} accepts. */
    public ScriptTracer(ClassPathReader classPath, String fileName, String text) {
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
        run(new TraceLimitListener(detector, detector, newRecorder()));
        List<LensEvent> events = LensEventSelector.worthShowing(detector.events()).stream()
                .filter(event -> pattern.map(event::involves).orElse(true))
                .toList();
        if (events.isEmpty()) {
            Optional<DesignPattern> own = Optional.of(pattern.orElse(DesignPattern.INTERPRETER));
            return traceCalls(call -> hasRoleIn(call, own) && !CallFoldingRule.isPlumbing(call));
        }
        return recordTrace(events, call -> !CallFoldingRule.isPlumbing(call), call -> false);
    }

    /** Every call to an object with a role, in any pattern or in the given one. Includes getters and idle ticks. */
    public CallTrace traceAllCalls(Optional<DesignPattern> pattern) {
        return traceCalls(call -> hasRoleIn(call, pattern));
    }

    CallTrace traceCalls(Predicate<RunningCall> wanted) {
        return recordTrace(List.of(), wanted, wanted);
    }

    private CallTrace recordTrace(
            List<LensEvent> events, Predicate<RunningCall> insideEvents, Predicate<RunningCall> outsideEvents) {
        LensEventDetector detector = new LensEventDetector(0);
        TraceRecorder recorder = newRecorder();
        run(new TraceLimitListener(
                new EventCallFilter(detector, recorder, events, insideEvents, outsideEvents), detector, recorder));
        return recorder.trace();
    }

    private static TraceRecorder newRecorder() {
        return new TraceRecorder(TraceLimits.SCRIPT, Optional.of("script"));
    }

    static boolean hasRoleIn(RunningCall call, Optional<DesignPattern> pattern) {
        Object receiver = call.receiver();
        return receiver != null
                && ReflectedClass.of(receiver.getClass())
                        .role()
                        .filter(role -> pattern.isEmpty() || pattern.get() == role.pattern())
                        .isPresent();
    }

    private void run(MethodCallListener listener) {
        try {
            game.runScript(fileName, text, listener);
        } catch (StopTracingError | RuntimeException end) {
            // The instrumented copy has its own exception classes, so a catch clause cannot match them.
            ReflectedObject thrown = new ReflectedObject(end);
            if (!(end instanceof StopTracingError)
                    && !thrown.isInstanceOf(BadInputException.class)
                    && !thrown.isInstanceOf(ExpectationFailedException.class)) {
                throw end;
            }
        }
    }
}
