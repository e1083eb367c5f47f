package patternkeep.tools.lessons;

import java.util.List;
import java.util.function.UnaryOperator;
import patternkeep.rules.DesignPattern;
import patternkeep.tools.console.Passage;
import patternkeep.tools.lens.SceneTracer;
import patternkeep.tools.lens.trace.Trace;

/**
 * Something that can be played and traced.
 *
 * @param scene sets the stage, unseen
 * @param run is what the learner watches
 * @param calls the methods that a trace of it should hold, as {@link SceneTracer} takes them
 */
public record Sketch(DesignPattern pattern, Passage scene, Passage run, List<String> calls) {
    /** Runs on the game's plain classes. */
    public Performance perform() {
        return new Performance(this);
    }

    public Trace trace(SceneTracer tracer) {
        return tracer.trace(scene.lines(), run.lines(), pattern, calls);
    }

    Sketch rewritten(UnaryOperator<String> change) {
        return new Sketch(pattern, scene.rewritten(change), run.rewritten(change), calls);
    }
}
