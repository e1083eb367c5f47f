package patternkeep.learn.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patternkeep.io.FilePosition;
import patternkeep.lens.trace.TracedCall;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.SourceFile;

class InProcessJudgeTest {
    private static final Exercise CAP_SHIELD = ExerciseLibrary.find("cap-shield", Path.of("none"));
    private static final String RIGHT = "return next().absorb(Math.min(damage, 10));";
    private static final String DOUBLER = "class Doubler { int twice(int n) { return 2 * n; } }";
    private static final String CHECKS = """
            import java.util.*;
            import patternkeep.learn.checks.*;
            class DoublerChecks {
                // @Check("In a comment")
                @Check("It doubles (always)")
                void doubles(Checker check) {
                    int n = check.randomInt(1, 1_000_000);
                    check.step("twice(" + n + ") was called");
                    check.equal("Twice " + n, 2L * n, new Doubler().twice(n));
                }
            }
            """;

    private final Judge judge = new InProcessJudge();

    private static SourceFile capShield(String body) {
        return new SourceFile(
                "work/Answer.java",
                "import patternkeep.rules.damage.Shield;\nclass CapShield extends Shield {\npublic int absorb(int damage) {\n"
                        + body + "\n}\n}\n");
    }

    /** The pairs of a path and a text replace or add files. */
    private static Exercise doubler(String... changes) {
        TreeMap<String, String> texts = new TreeMap<>(Map.of(
                "exercise.md",
                "---\nversion: 1\ntitle: T\npattern: strategy\nkind: refactor\nclasses: Doubler\n---\nDouble it.",
                "starter/Doubler.java",
                DOUBLER.replace("2 * n", "n"),
                "checks/DoublerChecks.java",
                CHECKS,
                "solutions/reference/Doubler.java",
                DOUBLER,
                "solutions/sum/Doubler.java",
                DOUBLER.replace("2 * n", "n + n"),
                "wrong/square/Doubler.java",
                "// Fails: It doubles (always)\n" + DOUBLER.replace("2 * n", "n * n")));
        for (int i = 0; i < changes.length; i += 2) {
            texts.put(changes[i], changes[i + 1]);
        }
        return ExerciseParser.parse(new ExerciseFiles("doubler", "doubler", texts));
    }

    private Verdict judge(Exercise exercise, String... texts) {
        List<SourceFile> files = new ArrayList<>();
        Stream.of(texts).forEach(text -> files.add(new SourceFile("file" + files.size() + ".java", text)));
        return judge.judge(exercise, files);
    }

    @Test
    void aRightAnswerPassesBesideBrokenAnswersToOtherExercises() {
        Verdict verdict =
                judge.judge(CAP_SHIELD, List.of(new SourceFile("work/Rage.java", "class Rage {"), capShield(RIGHT)));
        assertThat(verdict.passed()).isTrue();
        assertThat(verdict.checks()).extracting(CheckResult::name).isEqualTo(CAP_SHIELD.checkNames());
        assertThat(CompiledUserCode.installed()).isSameAs(CompiledUserCode.none());
    }

    @Test
    void helperClassesAreFoundInAnyPackage() {
        Verdict verdict = judge(
                doubler(),
                "package a.b; import c.Maths; import static c.Maths.TWO; class Doubler { int twice(int n) { return Maths.times(TWO, n); } }",
                "package c; public class Maths { public static final int TWO = 2; public static int times(int a, int b) { return a * b; } }");
        assertThat(verdict.problems()).isEmpty();
        assertThat(verdict.passed()).isTrue();
    }

    @Test
    void aLearnersCopyOfAGivenClassIsIgnored() {
        Exercise exercise = doubler("given/Factor.java", "class Factor { static final int VALUE = 3; }");
        assertThat(judge(
                                exercise,
                                DOUBLER.replace("2 *", "Factor.VALUE *"),
                                "class Factor { static final int VALUE = 2; }")
                        .passed())
                .isFalse();
    }

    @Test
    void aLostSceneSaysWhatTheValueWas() {
        Verdict verdict = judge.judge(CAP_SHIELD, CAP_SHIELD.starter());
        assertThat(verdict.checks().get(verdict.checks().size() - 1).message())
                .matches(
                        "Goal not met: .* The scene expected 'hero\\.\\w+[^']*', but (found false|hero\\.health was \\d+)\\.");
    }

    @Test
    void aLambdaInAFieldIsNamedByTheClassThatHoldsIt() {
        Exercise rules = ExerciseLibrary.find("guard-rules", Path.of("none"));
        List<SourceFile> files = new ArrayList<>(rules.solutions().get(0).files());
        files.replaceAll(file -> !file.fileName().equals("NotNode.java") ? file : new SourceFile("NotNode.java", """
                class NotNode implements RuleNode {
                    final RuleNode test;
                    NotNode(RuleNode part) { test = facts -> !part.interpret(facts); }
                    public boolean interpret(java.util.Set<String> facts) { return test.interpret(facts); }
                }
                """));
        assertThat(judge.judge(rules, files).checks())
                .anyMatch(check -> check.message().contains("NotNode.java, line 2, the field NotNode.test"));
    }

    @Test
    void aMissingClassIsAProblem() {
        Verdict verdict = judge(doubler(), "class Other {}");
        assertThat(verdict.problems())
                .singleElement()
                .asString()
                .contains("file0.java:1:1", "needs a class named Doubler");
        assertThat(verdict.checks()).singleElement().matches(check -> !check.passed());
    }

    @Test
    void aRunawayFailsEachCheckAtItsLineAndItsOutputIsCapped() {
        Verdict verdict = judge.judge(CAP_SHIELD, List.of(capShield("while (true) { System.out.println(damage); }")));
        assertThat(verdict.problems()).isEmpty();
        assertThat(verdict.checks()).allSatisfy(check -> {
            assertThat(check.message()).contains("In Answer.java, line 4, the code ran more than");
            assertThat(check.position()).contains(new FilePosition("work/Answer.java", 4, 1));
            assertThat(check.printed()).hasSize(51).last().isEqualTo("(Only the first 50 lines are shown.)");
        });
    }

    @Test
    void aRunawayInAStaticInitialiserFailsTheChecksAndIsNoCompileError() {
        Verdict verdict = judge(
                doubler(),
                "class Doubler { static { for (int i = 0; i < 1; ) {} } int twice(int n) { return 2 * n; } }");
        assertThat(verdict.problems()).isEmpty();
        assertThat(verdict.checks().get(0).message()).contains("line 1, the code ran more than");
    }

    @Test
    void anExceptionIsReportedAfterTheStepThatCausedIt() {
        assertThat(judge(doubler(), DOUBLER.replace("2 * n", "n / 0"))
                        .checks()
                        .get(0)
                        .message())
                .matches(
                        "twice\\(\\d+\\) was called\\. In file0\\.java, line 1, the code threw an exception .*by zero\\)\\.");
    }

    @Test
    void aTableOfTheAnswersThatWereShownNeverPasses() {
        String table = "";
        for (int round = 0; round < 6; round++) {
            Verdict verdict = judge(doubler(), DOUBLER.replace("2 * n", table + "0"));
            assertThat(verdict.passed()).isFalse();
            String input = verdict.checks().get(0).message().replaceFirst("Twice (\\d+):.*", "$1");
            table += "n == " + input + " ? " + 2 * Integer.parseInt(input) + " : ";
        }
    }

    @Test
    void aCheckFileThatDoesNotCompileCostsOnlyItsOwnChecks() {
        Exercise exercise = doubler("checks/Plug.java", """
                import patternkeep.learn.checks.*;
                class Plug {
                    static final String RULE = "inter" + "face Rule";
                    @Check(needs = "an " + RULE, value = "A new rule works")
                    void plug(Checker check) { Rule rule = null; }
                }
                """);
        List<CheckResult> checks = judge(exercise, DOUBLER).checks();
        assertThat(checks).extracting(CheckResult::passed).containsExactly(true, false);
        assertThat(checks.get(1).message())
                .contains("It needs an interface Rule.", "there is no class or interface 'Rule'.");
        assertThat(judge(exercise, DOUBLER, "interface Rule {}").passed()).isTrue();
    }

    @Test
    void anAnswerCannotHideAFailureByCatchingIt() {
        Exercise exercise = doubler("checks/DoublerChecks.java", """
                import patternkeep.learn.checks.*;
                class DoublerChecks {
                    @Check("Never called")
                    void never(Checker check) { new Doubler().run(() -> check.fail("It was called.")); }
                }
                """);
        Verdict verdict =
                judge(exercise, "class Doubler { void run(Runnable r) { try { r.run(); } catch (Throwable t) {} } }");
        assertThat(verdict.checks().get(0).message()).isEqualTo("It was called.");
    }

    @Test
    void aCheckSeesWhoCalledWhom() {
        Exercise exercise = doubler("checks/DoublerChecks.java", """
                import patternkeep.learn.checks.*;
                class DoublerChecks {
                    @Check("Calls")
                    void calls(Checker check) {
                        Doubler doubler = new Doubler();
                        check.fail(check.callsDuring(() -> doubler.twice(1)).stream()
                                .map(call -> call.depth() + call.className() + "." + call.method() + (call.caller() == doubler ? "*" : ""))
                                .toList().toString());
                    }
                }
                """);
        String answer =
                "class Doubler { int twice(int n) { java.util.List.of(new Part()).forEach(Part::a); return b(); }"
                        + " int b() { return 0; } static class Part { void a() {} } }";
        assertThat(judge(exercise, answer).checks().get(0).message())
                .isEqualTo("[0DoublerChecks.lambda, 1Doubler.twice, 2Part.new*, 2Part.a*, 2Doubler.b*]");
    }

    @Test
    void theVerifierAcceptsASoundExercise() {
        assertThat(ExerciseVerifier.verify(doubler(), judge)).isEmpty();
    }

    @Test
    void theVerifierNamesEachKindOfFault() {
        Map<Exercise, String> faults = Map.of(
                doubler("starter/Doubler.java", DOUBLER), "doubler/starter: it passes every check",
                doubler("solutions/sum/Doubler.java", "// The same\n" + DOUBLER),
                        "two solutions that are written differently",
                doubler("solutions/sum/Doubler.java", DOUBLER.replace("2", "3")),
                        "solutions/sum: it fails 'It doubles (always)'",
                doubler("wrong/square/Doubler.java", "// Fails: It doubles (always)\n" + DOUBLER),
                        "wrong/square: it passes",
                doubler("wrong/square/Doubler.java", "// Fails: Another\n" + DOUBLER),
                        "it needs a line '// Fails: NAME'",
                doubler("checks/DoublerChecks.java", CHECKS.replace("twice(n)", "twice()")),
                        "checks/DoublerChecks.java:9:");
        faults.forEach((exercise, fault) ->
                assertThat(ExerciseVerifier.verify(exercise, judge)).anyMatch(found -> found.contains(fault), fault));
    }

    @Test
    void aFailedCheckOpensAtTheCallThatWentWrong() {
        Exercise parry = ExerciseLibrary.find("parry-shield", Path.of("none"));
        SourceFile answer = new SourceFile(
                "Mine.java",
                capShield("return next().absorb(++hits == 3 ? 0 : damage); }\nint hits; {")
                        .text()
                        .replace("CapShield", "ParryShield"));
        CheckResult failed = judge.judge(parry, List.of(answer)).checks().stream()
                .filter(check -> !check.passed())
                .findFirst()
                .orElseThrow();
        assertThat(failed.message()).startsWith("Hit number 6 had ");

        CheckTrace traced = CheckTracer.trace(parry, List.of(answer), failed);
        List<TracedCall> hits = traced.trace().calls().stream()
                .filter(call -> call.depth() == 0)
                .toList();
        TracedCall wrong = hits.get(hits.size() - 1);
        assertThat(hits).hasSize(6);
        assertThat(traced.callId()).isEqualTo(wrong.id());
        assertThat(failed.message()).contains("had " + wrong.arguments().get(0) + " damage");
        assertThat(wrong.lines()).contains(4);
        assertThat(traced.sources().find(wrong.file())).isPresent();
    }
}
