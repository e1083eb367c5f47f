package patternkeep.learn.examples;

import java.util.ArrayList;
import java.util.List;
import patternkeep.script.lesson.LessonScriptRunner;
import patternkeep.script.lesson.SourceBlock;

/** Runs a lesson's script, for tests of the drills. */
public final class DrillRunner {
    private final List<String> printedLines = new ArrayList<>();
    private final LessonScriptRunner rehearsal = new LessonScriptRunner(() -> {}, printedLines::add);

    public DrillRunner(String... script) {
        rehearsal.prepare(SourceBlock.of(List.of(script))).forEach(Runnable::run);
    }

    public List<String> printedLines() {
        return printedLines;
    }

    public String value(String expression) {
        return rehearsal.evaluateToText(
                SourceBlock.of(List.of(expression)).rows().get(0));
    }
}
