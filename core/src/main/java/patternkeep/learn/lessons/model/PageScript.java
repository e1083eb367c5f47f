package patternkeep.learn.lessons.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.io.SpellChecker;
import patternkeep.lens.LessonTracer;
import patternkeep.lens.trace.CallTrace;
import patternkeep.rules.DesignPattern;
import patternkeep.script.lesson.ScriptSourceLines;

/**
 * The scripts of one page, which can be run or traced.
 *
 * @param pattern whose calls are traced; if it is empty, those of every pattern
 * @param scene prepares the world before the learner sees it
 * @param run what the learner watches
 * @param calls the methods that a trace of it should hold, as {@link LessonTracer} takes them
 */
public record PageScript(
        Optional<DesignPattern> pattern, ScriptSourceLines scene, ScriptSourceLines run, List<String> calls) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$(\\p{L}+)");

    /** Runs the scene block, without tracing. */
    public RecordedLessonScriptRun start() {
        return new RecordedLessonScriptRun(this);
    }

    public CallTrace trace(LessonTracer tracer) {
        return tracer.trace(scene.lines(), run.lines(), pattern, calls);
    }

    PageScript mapText(UnaryOperator<String> change) {
        return new PageScript(pattern, scene.mapText(change), run.mapText(change), calls);
    }

    /** Replaces each {@code $name} with its value. A dollar sign before any other word stays as it is. */
    static String fillPlaceholders(String text, Map<String, String> values) {
        return PLACEHOLDER.matcher(text).replaceAll(found -> {
            String name = SpellChecker.normalise(found.group(1));
            return Matcher.quoteReplacement(values.getOrDefault(name, found.group()));
        });
    }
}
