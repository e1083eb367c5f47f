package patternkeep.tools.lens;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.DesignPattern;
import patternkeep.tools.lens.probe.Code;
import patternkeep.tools.lens.probe.Detail;
import patternkeep.tools.lens.probe.Listener;
import patternkeep.tools.lens.probe.Rig;
import patternkeep.tools.lens.probe.Site;
import patternkeep.tools.lens.probe.Visit;
import patternkeep.tools.lens.trace.Budget;
import patternkeep.tools.lens.trace.Plumbing;
import patternkeep.tools.lens.trace.Recorder;
import patternkeep.tools.lens.trace.Trace;
import patternkeep.tools.lens.values.Peek;

/** Traces what a lesson's script does once its scene is set. Keep one: it holds a probed copy of the game. */
public final class SceneTracer {
    private final Code code;
    private @Nullable Rig rig;

    public SceneTracer(Code code) {
        this.code = code;
    }

    /**
     * The scripts must be ones that run. The trace holds the named methods, and under them the pattern's other calls.
     *
     * @param named such as {@code Shield.absorb}, or {@code Shield.*} for all but its plumbing. With none, the trace
     *     holds all the pattern's calls
     */
    public synchronized Trace trace(List<String> scene, List<String> run, DesignPattern pattern, List<String> named) {
        if (rig == null) {
            rig = new Rig(code, Detail.LINES);
        }
        Recorder recorder = new Recorder(Budget.MARK, Optional.of("Lesson"));
        rig.rehearse(scene, run, new Picker(recorder, pattern, named));
        return recorder.trace();
    }

    private record Picker(Recorder recorder, DesignPattern pattern, List<String> named) implements Listener {
        @Override
        public void entered(Visit call) {
            if (isNamed(call) || ((named.isEmpty() || recorder.isInsideACall()) && playsThePattern(call))) {
                recorder.beginUnfolded(call);
            }
        }

        private boolean isNamed(Visit call) {
            for (String name : named) {
                int dot = name.indexOf('.');
                String method = name.substring(dot + 1);
                if ((method.equals(call.site().method()) || (method.equals("*") && !Plumbing.is(call)))
                        && isOf(call, name.substring(0, dot))) {
                    return true;
                }
            }
            return false;
        }

        private static boolean isOf(Visit call, String type) {
            return call.receiver() == null
                    ? call.site().owner().endsWith("." + type)
                    : new Peek(call.receiver()).is(type);
        }

        private boolean playsThePattern(Visit call) {
            return ScriptTracer.plays(call, Optional.of(pattern)) && !Plumbing.is(call);
        }

        @Override
        public void returned(Visit call, @Nullable Object result) {
            recorder.returned(call, result);
        }

        @Override
        public void threw(Visit call, Throwable fault) {
            recorder.threw(call, fault);
        }

        @Override
        public void reached(Visit call, Site.Point point) {
            recorder.reached(call, point);
        }

        @Override
        public void stored(Visit call, int slot, @Nullable Object value) {
            recorder.stored(call, slot, value);
        }
    }
}
