package patternkeep.lens;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.instrument.ClassPathReader;
import patternkeep.lens.instrument.InstrumentationLevel;
import patternkeep.lens.instrument.InstrumentedGame;
import patternkeep.lens.instrument.MethodCallListener;
import patternkeep.lens.instrument.MethodInfo;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.reflect.ReflectedClass;
import patternkeep.lens.trace.CallFoldingRule;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TraceLimits;
import patternkeep.lens.trace.TraceRecorder;
import patternkeep.rules.DesignPattern;

/** Traces a lesson's script after its setup has run. Keep one: it holds an instrumented copy of the game. */
public final class LessonTracer {
    private final ClassPathReader classPath;
    private @Nullable InstrumentedGame game;

    public LessonTracer(ClassPathReader classPath) {
        this.classPath = classPath;
    }

    /**
     * Traces the named methods, and the pattern's other calls inside them. Both scripts must run without an error.
     *
     * @param methodNames such as {@code Shield.absorb}, or {@code Shield.*} for every method that is not plumbing. If
     *     the list is empty, the trace holds all the pattern's calls
     */
    public synchronized CallTrace trace(
            List<String> setup, List<String> run, DesignPattern pattern, List<String> methodNames) {
        if (game == null) {
            game = new InstrumentedGame(classPath, InstrumentationLevel.LINES);
        }
        TraceRecorder recorder = new TraceRecorder(TraceLimits.EVENT, Optional.of("Lesson"));
        game.runLessonScript(setup, run, new MethodFilter(recorder, pattern, methodNames));
        return recorder.trace();
    }

    private record MethodFilter(TraceRecorder recorder, DesignPattern pattern, List<String> methodNames)
            implements MethodCallListener {
        @Override
        public void entered(RunningCall call) {
            if (isNamed(call) || ((methodNames.isEmpty() || recorder.isInsideACall()) && isPatternCall(call))) {
                recorder.beginUnfolded(call);
            }
        }

        private boolean isNamed(RunningCall call) {
            for (String name : methodNames) {
                int dot = name.indexOf('.');
                String method = name.substring(dot + 1);
                if ((method.equals(call.method().name()) || (method.equals("*") && !CallFoldingRule.isPlumbing(call)))
                        && belongsTo(call, name.substring(0, dot))) {
                    return true;
                }
            }
            return false;
        }

        private static boolean belongsTo(RunningCall call, String type) {
            Object receiver = call.receiver();
            return receiver == null
                    ? call.method().owner().endsWith("." + type)
                    : ReflectedClass.of(receiver.getClass()).hasSimpleName(type);
        }

        private boolean isPatternCall(RunningCall call) {
            return ScriptTracer.hasRoleIn(call, Optional.of(pattern)) && !CallFoldingRule.isPlumbing(call);
        }

        @Override
        public void returned(RunningCall call, @Nullable Object result) {
            recorder.returned(call, result);
        }

        @Override
        public void threw(RunningCall call, Throwable fault) {
            recorder.threw(call, fault);
        }

        @Override
        public void reachedLine(RunningCall call, MethodInfo.LineStart point) {
            recorder.reachedLine(call, point);
        }

        @Override
        public void storedLocal(RunningCall call, int slot, @Nullable Object value) {
            recorder.storedLocal(call, slot, value);
        }
    }
}
