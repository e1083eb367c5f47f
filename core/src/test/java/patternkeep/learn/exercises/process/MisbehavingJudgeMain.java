package patternkeep.learn.exercises.process;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.learn.exercises.CheckResult;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.Verdict;
import patternkeep.usercode.CodeProblem;
import patternkeep.usercode.SourceFile;

/** A judge's process that does what the name of the first file says. No code that the meter allows could do that. */
final class MisbehavingJudgeMain {
    private MisbehavingJudgeMain() {}

    public static void main(String[] args) {
        new JudgeProcessMain(MisbehavingJudgeMain::judge).serve();
    }

    private static Verdict judge(Exercise exercise, List<SourceFile> files) {
        SourceFile file = files.get(0);
        switch (file.name()) {
            case "crash" -> Runtime.getRuntime().halt(77);
            case "hang" -> {
                while (true) {
                    Thread.onSpinWait();
                }
            }
            case "fill the heap" -> {
                List<long[]> kept = new ArrayList<>();
                while (kept.add(new long[10_000_000])) {
                    Thread.onSpinWait();
                }
            }
            case "bad exercise" -> throw new BadInputException(new FilePosition("scene.keep", 3, 4), "no such word");
            default -> new PrintStream(new FileOutputStream(FileDescriptor.out), true).print("[warning] noise");
        }
        return echo(exercise, file.text(), ProcessHandle.current().pid());
    }

    /** Has the text in every field, and the number of the process as its seed. */
    static Verdict echo(Exercise exercise, String text, long processId) {
        FilePosition position = new FilePosition(text, 2, 3);
        return new Verdict(
                exercise.id(),
                List.of(new CodeProblem(position, 4, text)),
                List.of(
                        new CheckResult(text, false, text, Optional.of(position), List.of(text, ""), processId),
                        new CheckResult("second", true, "", Optional.empty(), List.of(), -1)));
    }
}
