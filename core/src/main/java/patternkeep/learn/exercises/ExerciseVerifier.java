package patternkeep.learn.exercises;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.learn.exercises.Exercise.Solution;
import patternkeep.usercode.CodeProblem;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.JavaSourceOutline;
import patternkeep.usercode.SourceFile;
import patternkeep.usercode.UserCodeCompiler;

/** Proves that the checks of an exercise tell right from wrong. */
public final class ExerciseVerifier {
    private static final Pattern FAILS = Pattern.compile("(?im)^\\h*//\\h*fails:\\h*(.*\\S)");

    private final Exercise exercise;
    private final Judge judge;
    private final List<String> faults = new ArrayList<>();

    private ExerciseVerifier(Exercise exercise, Judge judge) {
        this.exercise = exercise;
        this.judge = judge;
    }

    /** What is wrong with the exercise. Empty if the starter fails, each solution passes and each wrong one fails. */
    public static List<String> verify(Exercise exercise, Judge judge) {
        ExerciseVerifier verifier = new ExerciseVerifier(exercise, judge);
        verifier.verifyParts();
        int faultsInParts = verifier.faults.size();
        verifier.verifySolution(exercise.solutions().get(0));
        // If the reference fails, the cause is often in a check, and each other solution would report it again.
        if (verifier.faults.size() == faultsInParts) {
            exercise.solutions().stream().skip(1).forEach(verifier::verifySolution);
        }
        if (verifier.faults.isEmpty()) {
            verifier.verifyStarter();
            exercise.wrongSolutions().forEach(verifier::verifyWrongSolution);
        }
        return List.copyOf(verifier.faults);
    }

    private void verifyParts() {
        List<String> names = exercise.checkNames();
        require(!CheckDeclaration.allIn(exercise.checks()).isEmpty(), "checks", "no method has the annotation @Check");
        names.stream()
                .filter(name -> Collections.frequency(names, name) > 1)
                .distinct()
                .forEach(name ->
                        require(false, "checks", "two checks have the same name '" + name + "'" + placeOf(name)));
        require(!exercise.wrongSolutions().isEmpty(), "wrong", "there is no wrong solution");
        long different = exercise.solutions().stream()
                .map(ExerciseVerifier::codeOf)
                .distinct()
                .count();
        require(different >= 2, "solutions", "there must be two solutions that are written differently");
    }

    private static List<String> codeOf(Solution solution) {
        return solution.files().stream()
                .map(file ->
                        JavaSourceOutline.withoutCommentsAndStrings(file.text()).replaceAll("\\s", ""))
                .toList();
    }

    private void verifySolution(Solution solution) {
        String part = "solutions/" + solution.name();
        judge(solution.files()).filter(verdict -> !verdict.passed()).ifPresent(verdict -> {
            // Only now, because it compiles in this process: a mistake in a check needs the check's own line.
            List<SourceFile> answer = ExerciseSourceSelector.select(exercise, solution.files());
            CompiledUserCode code = ExerciseCompiler.compileWithoutRunning(exercise, answer);
            List<CodeProblem> problems =
                    UserCodeCompiler.compileChecks(exercise.checks(), code).problems();
            problems.forEach(problem -> faults.add(problem + " (with " + part + ")"));
            for (CheckResult check : verdict.checks()) {
                require(
                        check.passed() || !problems.isEmpty(),
                        part,
                        "it fails '" + check.name() + "'" + placeOf(check.name()) + ". " + check.message());
            }
        });
    }

    private String placeOf(String checkName) {
        return CheckDeclaration.allIn(exercise.checks()).stream()
                .filter(check -> check.name().equals(checkName))
                .map(check -> " (" + check.file().fileName() + ", line "
                        + check.position().line() + ")")
                .findFirst()
                .orElse("");
    }

    private void verifyStarter() {
        judge(exercise.starter()).ifPresent(verdict -> {
            require(!verdict.passed(), "starter", "it passes every check");
            require(!passes(verdict, ExerciseScene.CHECK_NAME), "starter", "it wins the scene");
        });
    }

    private void verifyWrongSolution(Solution solution) {
        String part = "wrong/" + solution.name();
        for (SourceFile file : solution.files()) {
            Matcher line = FAILS.matcher(file.text());
            if (line.find()) {
                FilePosition position = FilePosition.startOf(file.name()).after(file.text(), 0, line.start(1));
                findCheck(line.group(1), position)
                        .ifPresent(name -> judge(solution.files())
                                .ifPresent(
                                        verdict -> require(!passes(verdict, name), part, "it passes '" + name + "'")));
                return;
            }
        }
        require(false, part, needsFailsLine());
    }

    /** Letter case, quotes and a full stop do not matter. Adds a fault if there is no such check. */
    private Optional<String> findCheck(String written, FilePosition position) {
        List<String> names = exercise.checkNames();
        Optional<String> found = names.contains(written)
                ? Optional.of(written)
                : names.stream()
                        .filter(name -> wordsOf(name).equals(wordsOf(written)))
                        .findFirst();
        if (found.isEmpty()) {
            faults.add(position + ": there is no check " + PrintableText.quote(written) + "; " + needsFailsLine());
        }
        return found;
    }

    private static String wordsOf(String checkName) {
        return SpellChecker.normalise(checkName)
                .replaceAll("[\"'“”‘’.\\h]+", " ")
                .strip();
    }

    private String needsFailsLine() {
        return "it needs a line '// Fails: NAME', with one of: " + String.join("; ", exercise.checkNames());
    }

    private static boolean passes(Verdict verdict, String checkName) {
        return verdict.checks().stream()
                .anyMatch(check -> check.passed() && check.name().equals(checkName));
    }

    /** Empty if the files do not compile, which is a fault even of a wrong solution. */
    private Optional<Verdict> judge(List<SourceFile> files) {
        Verdict verdict = judge.judge(exercise, files);
        verdict.problems().forEach(problem -> faults.add(problem.toString()));
        return Optional.of(verdict).filter(judged -> judged.problems().isEmpty());
    }

    private void require(boolean condition, String part, String fault) {
        if (!condition) {
            faults.add(exercise.files().folder() + "/" + part + ": " + fault);
        }
    }
}
