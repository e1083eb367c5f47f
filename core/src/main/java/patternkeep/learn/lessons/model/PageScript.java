package patternkeep.learn.lessons.model;

import java.util.List;
import java.util.function.UnaryOperator;
import patternkeep.lens.LessonTracer;
import patternkeep.lens.trace.CallTrace;
import patternkeep.rules.DesignPattern;
import patternkeep.script.lesson.SourceBlock;

/**
 * The scripts of one page, which can be run or traced.
 *
 * @param scene prepares the world before the learner sees it
 * @param run what the learner watches
 * @param calls the methods that a trace of it should hold, as {@link LessonTracer} takes them
 */
public record PageScript(DesignPattern pattern, SourceBlock scene, SourceBlock run, List<String> calls) {
    /** Runs the scene block, without tracing. */
    public PageScriptRun start() {
        return new PageScriptRun(this);
    }

    public CallTrace trace(LessonTracer tracer) {
        return tracer.trace(scene.lines(), run.lines(), pattern, calls);
    }

    PageScript mapText(UnaryOperator<String> change) {
        return new PageScript(pattern, scene.mapText(change), run.mapText(change), calls);
    }
}
