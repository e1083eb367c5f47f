package patternkeep.lens;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.instrument.InstrumentationLevel;
import patternkeep.lens.instrument.InstrumentedGame;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TraceLimits;
import patternkeep.lens.trace.TraceRecorder;
import patternkeep.rules.DesignPattern;

/** Traces a lesson's script after its setup has run. Keep one: it holds an instrumented copy of the game. */
public final class LessonTracer {
    private final LensClassAndSourceReader classPath;
    private @Nullable InstrumentedGame game;

    public LessonTracer(LensClassAndSourceReader classPath) {
        this.classPath = classPath;
    }

    /**
     * Traces the named methods, and the pattern's other calls inside them. Both scripts must run without an error.
     *
     * @param pattern if it is empty, the calls of every pattern count
     * @param methodNames such as {@code Shield.absorb}, or {@code Shield.*} for every method that is not plumbing. If
     *     the list is empty, the trace holds all the pattern's calls
     */
    public synchronized CallTrace trace(
            List<String> setup, List<String> run, Optional<DesignPattern> pattern, List<String> methodNames) {
        if (game == null) {
            game = new InstrumentedGame(classPath, InstrumentationLevel.LINES);
        }
        TraceRecorder recorder = new TraceRecorder(TraceLimits.EVENT, Optional.of("Lesson")) {
            @Override
            public void entered(RunningCall call) {
                boolean isPatternCall =
                        (methodNames.isEmpty() || isInsideACall()) && hasRole(call, pattern) && !call.isPlumbing();
                if (isPatternCall || methodNames.stream().anyMatch(name -> isNamed(call, name))) {
                    begin(call, "", false);
                }
            }
        };
        game.runLessonScript(setup, run, recorder);
        return recorder.trace();
    }

    private static boolean hasRole(RunningCall call, Optional<DesignPattern> pattern) {
        return pattern.map(call::hasRoleIn)
                .orElseGet(() -> call.receiverType().role().isPresent());
    }

    private static boolean isNamed(RunningCall call, String name) {
        int dot = name.indexOf('.');
        String method = name.substring(dot + 1);
        boolean methodMatches = method.equals("*")
                ? !call.isPlumbing()
                : method.equals(call.method().name());
        return methodMatches && belongsTo(call, name.substring(0, dot));
    }

    private static boolean belongsTo(RunningCall call, String type) {
        return call.receiver() == null
                ? call.method().owner().endsWith("." + type)
                : call.receiverType().hasSimpleName(type);
    }
}
