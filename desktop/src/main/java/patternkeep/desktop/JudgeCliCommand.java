package patternkeep.desktop;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import patternkeep.io.BadInputException;
import patternkeep.io.SpellChecker;
import patternkeep.io.UserFileReader;
import patternkeep.learn.exercises.CheckResult;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseLibrary;
import patternkeep.learn.exercises.Judge;
import patternkeep.learn.exercises.Verdict;
import patternkeep.learn.exercises.ide.AnswerFiles;
import patternkeep.learn.exercises.ide.AnswerSaveDetector;
import patternkeep.learn.exercises.process.ChildProcessJudge;
import patternkeep.learn.exercises.report.CodeProblemTextWriter;
import patternkeep.learn.exercises.report.ExerciseMarkdownWriter;
import patternkeep.learn.exercises.report.VerdictFormat;
import patternkeep.rules.HasTextId;
import patternkeep.usercode.CodeProblem;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code patternkeep judge}. */
@Command(
        name = "judge",
        description = "Run an exercise's checks on your code.",
        footer = "%nExit codes: 0 passed, 1 a check failed, 2 the code does not compile or is not allowed.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class JudgeCliCommand implements Callable<Integer> {
    @ParentCommand
    private TopLevelCliCommand parent;

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "ID-OR-FOLDER", description = "The exercise.")
    private String exerciseName;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE-OR-DIR",
            description = "Your .java files, or folders that hold them.")
    private List<String> pathNames;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            defaultValue = "text",
            description = "text (the default), json or junit.")
    private String formatName;

    @Option(names = "--watch", description = "Judge again after each save, until you press Ctrl+C.")
    private boolean watch;

    @Option(names = "--solution", description = "After a pass, also print the reference solution and its remarks.")
    private boolean showSolution;

    private VerdictFormat format;
    private Exercise exercise;

    @Override
    public Integer call() {
        format = HasTextId.find(VerdictFormat.values(), SpellChecker.normalise(formatName))
                .orElseThrow(() -> new CommandLine.ParameterException(
                        spec.commandLine(),
                        SpellChecker.unknownWordMessage("format", formatName, HasTextId.ids(VerdictFormat.values()))));
        if (showSolution && format != VerdictFormat.TEXT) {
            throw new CommandLine.ParameterException(spec.commandLine(), "--solution works only with the text format");
        }
        exercise = ExerciseLibrary.find(exerciseName, parent.home());
        List<Path> paths = pathNames.stream().map(UserFileReader::pathOf).toList();
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw BadInputException.inFile(path.toString(), "no such file or folder");
            }
        }
        try (ChildProcessJudge judge = new ChildProcessJudge()) {
            return watch ? watch(judge, paths) : judgeAndPrint(judge, AnswerFiles.read(exercise, paths));
        }
    }

    /** Also ends when the output is closed, as it is by {@code | head}. */
    private int watch(Judge judge, List<Path> paths) {
        PrintWriter out = spec.commandLine().getOut();
        spec.commandLine().getErr().println("Each time you save, the code is judged again. Press Ctrl+C to stop.");
        AnswerSaveDetector saves = new AnswerSaveDetector(exercise, paths);
        int exitCode = Main.OK;
        while (!Thread.currentThread().isInterrupted() && !out.checkError()) {
            Optional<AnswerFiles> saved = saves.poll();
            if (saved.isPresent()) {
                printSeparator(out);
                exitCode = judgeAndPrint(judge, saved.get());
            }
            LockSupport.parkNanos(AnswerSaveDetector.POLL_INTERVAL.toNanos());
        }
        return exitCode;
    }

    private void printSeparator(PrintWriter out) {
        if (format == VerdictFormat.TEXT) {
            out.println();
            out.println("--- " + LocalTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("HH:mm:ss"))
                    + " ---");
            out.flush();
        }
    }

    /** Returns the exit code. */
    private int judgeAndPrint(Judge judge, AnswerFiles answer) {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Verdict verdict;
        if (answer.files().isEmpty()) {
            verdict = notJudged(answer.problems());
        } else {
            answer.problems()
                    .forEach(skipped ->
                            err.println("warning: " + skipped.toException().getMessage()));
            verdict = judge.judge(exercise, answer.files());
        }
        for (CodeProblem problem : verdict.problems()) {
            CodeProblemTextWriter.write(problem, answer.files()).lines().forEach(err::println);
        }
        format.write(verdict).lines().forEach(out::println);
        if (verdict.passed() && showSolution) {
            ("\n" + ExerciseMarkdownWriter.solution(exercise)).lines().forEach(out::println);
        } else if (verdict.passed() && format == VerdictFormat.TEXT) {
            out.println("Add --solution to compare your code with the reference solution.");
        }
        out.flush();
        if (!verdict.problems().isEmpty()) {
            return Main.BAD_INPUT;
        }
        return verdict.passed() ? Main.OK : Main.FAILED;
    }

    private Verdict notJudged(List<CodeProblem> problems) {
        List<CheckResult> checks = exercise.checkNames().stream()
                .map(name -> CheckResult.notRun(name, "Not run, because the code was not found."))
                .toList();
        return new Verdict(exercise.id(), problems, checks);
    }
}
