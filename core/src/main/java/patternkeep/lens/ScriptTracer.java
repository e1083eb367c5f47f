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
 * Traces a console script. A script that fails is traced up to its fault, and the fault is not reported: running it on
 * the plain classes does that, however early the trace was cut.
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
     * The folded calls of each thing that happened, or of those that involve a pattern. Where there is no such thing,
     * it gives the pattern's own calls, or the interpreter's: some patterns only ever work in the background.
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

    /** Every call to an object with a role, or with a role in one pattern: getters and idle ticks too. */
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
            // The probed copy throws its own copies of the console's exceptions.
            ReflectedObject thrown = new ReflectedObject(end);
            if (!(end instanceof StopTracingError)
                    && !thrown.isInstanceOf(BadInputException.class)
                    && !thrown.isInstanceOf(ExpectationFailedException.class)) {
                throw end;
            }
        }
    }
}
