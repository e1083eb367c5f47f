package patternkeep.learn.exercises;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.learn.checks.CheckRunner;
import patternkeep.learn.checks.CheckRunner.Failure;
import patternkeep.script.lesson.LessonScriptRunner;
import patternkeep.script.runtime.ExpectationFailedException;
import patternkeep.usercode.CodeProblem;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.JavaSourceOutline;
import patternkeep.usercode.SourceFile;
import patternkeep.usercode.UserCodeCompiler;
import patternkeep.usercode.runtime.UserCodeException;
import patternkeep.usercode.runtime.UserCodeOutput;

/**
 * Judges in this process. While it runs, the registry holds the learner's classes, so nothing else may use the game's
 * rules. That is why the game runs it in a child process.
 */
public final class InProcessJudge implements Judge {
    private static final int MAX_PRINTED_LINES = 50;

    @Override
    public Verdict judge(Exercise exercise, List<SourceFile> files) {
        List<SourceFile> answer = ExerciseSourceSelector.select(exercise, files);
        CompiledUserCode code = ExerciseCompiler.compileWithoutRunning(exercise, answer);
        List<CodeProblem> problems = answer.isEmpty() || code.problems().isEmpty()
                ? missingClasses(exercise, answer, files)
                : code.problems();
        if (!problems.isEmpty()) {
            return noneRun(exercise, problems, "Not run, because the code has an error.");
        }
        CompiledUserCode withChecks = UserCodeCompiler.compileChecks(exercise.checks(), code);
        try {
            withChecks.initialiseClasses();
        } catch (UserCodeException e) {
            Failure failure = CheckRunner.failureOf(e, "The static fields were set up.");
            List<CheckResult> results = exercise.checkNames().stream()
                    .map(name -> new CheckResult(name, false, failure.message(), failure.position(), List.of(), 0))
                    .toList();
            return new Verdict(exercise.id(), List.of(), results);
        }
        return new Verdict(exercise.id(), List.of(), runChecks(exercise, withChecks, seedsFor(answer)));
    }

    private static List<CodeProblem> missingClasses(
            Exercise exercise, List<SourceFile> answer, List<SourceFile> files) {
        List<String> declared = answer.stream()
                .flatMap(file -> JavaSourceOutline.of(file).declaredTypes().stream())
                .toList();
        List<SourceFile> shown = answer.isEmpty() ? files : answer;
        FilePosition position =
                FilePosition.startOf(shown.size() == 1 ? shown.get(0).name() : exercise.id());
        return exercise.classes().stream()
                .filter(name -> !declared.contains(name))
                .map(name -> new CodeProblem(
                        position, 1, "this exercise needs a class named " + name + ", and no file declares it"))
                .toList();
    }

    private static Verdict noneRun(Exercise exercise, List<CodeProblem> problems, String message) {
        List<CheckResult> results = exercise.checkNames().stream()
                .map(name -> CheckResult.notRun(name, message))
                .toList();
        return new Verdict(exercise.id(), problems, results);
    }

    /**
     * The fixed seeds come first, so that a message stays the same while the learner works on it. The others come from
     * the source, so a table of answers fails, and the same source has the same verdict on every machine.
     */
    private static List<Long> seedsFor(List<SourceFile> answer) {
        long hash = answer.stream()
                .mapToLong(file -> file.text().replaceAll("\\s+", "").hashCode())
                .sum();
        return List.of(1L, 2L, hash, hash * 31 + 7);
    }

    private static List<CheckResult> runChecks(Exercise exercise, CompiledUserCode code, List<Long> seeds) {
        synchronized (InProcessJudge.class) {
            CompiledUserCode earlier = CompiledUserCode.installed();
            code.install();
            try {
                List<CheckResult> results = new ArrayList<>();
                for (CheckDeclaration check : CheckDeclaration.allIn(exercise.checks())) {
                    results.add(check.methodIn(code)
                            .map(method -> runWithEachSeed(check.name(), method, seeds))
                            .orElseGet(() -> CheckResult.notRun(check.name(), whyNotCompiled(check, code))));
                }
                exercise.scene().ifPresent(scene -> results.add(run(ExerciseScene.CHECK_NAME, 0, () -> play(scene))));
                return results;
            } finally {
                earlier.install();
            }
        }
    }

    private static String whyNotCompiled(CheckDeclaration check, CompiledUserCode code) {
        CodeProblem first = code.problems().stream()
                .filter(problem -> problem.position().file().equals(check.file().name()))
                // A missing type causes most other errors.
                .min(Comparator.comparing(problem -> !problem.message().startsWith("there is no class")))
                .orElse(code.problems().get(0));
        // Only the first sentence: the advice after it is for whoever wrote the check.
        String reason = first.message().split("\\. ", 2)[0];
        String needs =
                check.needs().isEmpty() ? "" : "It needs " + check.needs().replaceFirst("\\.$", "") + ". ";
        return "This check cannot use your code yet. " + needs + "The compiler says: " + reason + ".";
    }

    private static CheckResult runWithEachSeed(String name, Method check, List<Long> seeds) {
        List<CheckResult> results = new ArrayList<>();
        for (long seed : seeds) {
            CheckResult result = run(name, seed, () -> CheckRunner.run(check, seed));
            if (!result.passed()) {
                return result;
            }
            results.add(result);
        }
        return results.get(0);
    }

    private static CheckResult run(String name, long seed, Supplier<Optional<Failure>> check) {
        List<String> printed = new ArrayList<>();
        Optional<Failure> failure;
        try (UserCodeOutput ignored = UserCodeOutput.sendTo(line -> keep(line, printed))) {
            failure = check.get();
        }
        return new CheckResult(
                name,
                failure.isEmpty(),
                failure.map(Failure::message).orElse(""),
                failure.flatMap(Failure::position),
                List.copyOf(printed),
                seed);
    }

    private static void keep(String line, List<String> printed) {
        if (printed.size() <= MAX_PRINTED_LINES) {
            printed.add(
                    printed.size() < MAX_PRINTED_LINES
                            ? line
                            : "(Only the first " + MAX_PRINTED_LINES + " lines are shown.)");
        }
    }

    private static Optional<Failure> play(ExerciseScene scene) {
        try {
            new LessonScriptRunner(() -> {}, line -> {}).prepare(scene.script()).forEach(Runnable::run);
            return Optional.empty();
        } catch (ExpectationFailedException lost) {
            return Optional.of(new Failure(
                    "Goal not met: " + scene.goal() + " The scene " + inPlainWords(lost.reason()) + ".",
                    Optional.empty()));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            return Optional.of(CheckRunner.failureOf(e, sceneStepOf(e)));
        }
    }

    /** The console says "expected 'a == 0', but found 24 == 0", and a learner takes the end for a statement. */
    private static String inPlainWords(String reason) {
        return reason.replaceFirst("^(expected '([\\w.]+) [=!<>]+ \\S+'), but found (\\S+) .*", "$1, but $2 was $3");
    }

    /** Whoever wrote the scene needs the line of a statement that the console refused. */
    private static String sceneStepOf(Throwable thrown) {
        return thrown instanceof BadInputException refused && !(thrown instanceof UserCodeException)
                ? "The scene was played up to line " + refused.position().line() + " of " + ExerciseFiles.SCENE + "."
                : "The scene was played.";
    }
}
