package patternkeep.learn.examples;

import java.util.ArrayList;
import java.util.List;
import patternkeep.script.lesson.LessonScriptRunner;
import patternkeep.script.lesson.ScriptSourceLines;

/** Runs a lesson's script, for tests of the drills. */
public final class DrillRunner {
    private final List<String> printedLines = new ArrayList<>();
    private final LessonScriptRunner runner = new LessonScriptRunner(() -> {}, printedLines::add);

    public DrillRunner(String... script) {
        runner.prepare(ScriptSourceLines.of(List.of(script))).forEach(Runnable::run);
    }

    public List<String> printedLines() {
        return printedLines;
    }

    public String value(String expression) {
        return runner.evaluateToText(
                ScriptSourceLines.of(List.of(expression)).rows().get(0));
    }
}
