package patternkeep.learn.exercises.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.DataOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import patternkeep.io.BadInputException;
import patternkeep.learn.exercises.CheckResult;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseLibrary;
import patternkeep.learn.exercises.Verdict;
import patternkeep.usercode.SourceFile;

@Timeout(120)
class ChildProcessJudgeTest {
    private static final Exercise EXERCISE = ExerciseLibrary.find("cap-shield", Path.of("no-home"));

    private ChildProcessJudge judge = new ChildProcessJudge(MisbehavingJudgeMain.class, Duration.ofHours(1));

    @AfterEach
    void closeJudge() {
        judge.close();
    }

    private Verdict tell(String order) {
        return judge.judge(EXERCISE, List.of(new SourceFile(order, "")));
    }

    private long processId() {
        return tell("echo").checks().get(0).seed();
    }

    private static void assertEveryCheckFails(Verdict verdict, String cause) {
        assertThat(verdict.checks()).map(CheckResult::name).isEqualTo(EXERCISE.checkNames());
        assertThat(verdict.checks())
                .allMatch(check -> !check.passed() && check.message().contains(cause), cause);
    }

    @Test
    void oneProcessGivesEveryVerdictUnchangedWhateverElseItPrints() {
        String text = "Ümit \0\n\uD800 ✓".repeat(10_000);
        judge.warmUp(EXERCISE);
        long process = processId();

        assertThatThrownBy(() -> tell("bad exercise"))
                .isInstanceOf(BadInputException.class)
                .hasMessage("scene.keep:3:4: no such word");
        assertThat(judge.judge(EXERCISE, List.of(new SourceFile("echo", text))))
                .isEqualTo(MisbehavingJudgeMain.echo(EXERCISE, text, process));
    }

    @Test
    void aCrashOrAFullHeapCostsOnlyThatVerdict() {
        assertEveryCheckFails(tell("crash"), "exit code 77");
        assertEveryCheckFails(tell("fill the heap"), "too much memory");
        assertThat(processId()).isPositive();
    }

    @Test
    void aProcessThatWasKilledBetweenTwoCallsIsReplaced() {
        ProcessHandle first = ProcessHandle.of(processId()).orElseThrow();
        first.destroyForcibly();
        first.onExit().join();

        assertThat(processId()).isPositive().isNotEqualTo(first.pid());
    }

    @Test
    void aHangIsStoppedAtTheLimitOfProcessorTime() {
        judge = new ChildProcessJudge(MisbehavingJudgeMain.class, Duration.ofMillis(50));

        assertEveryCheckFails(tell("hang"), "much too long");
    }

    @Test
    void closingEndsTheProcessAndACallThatWaits() {
        ProcessHandle process = ProcessHandle.of(processId()).orElseThrow();
        CompletableFuture<Verdict> waiting = CompletableFuture.supplyAsync(() -> tell("hang"));

        judge.close();

        assertEveryCheckFails(waiting.join(), "was stopped");
        assertThat(process.onExit().join().isAlive()).isFalse();
    }

    /** The operating system closes the input when the parent is killed. */
    @Test
    void aHangingProcessEndsWhenItsInputCloses() throws Exception {
        Process process = JudgeProcessLauncher.start(MisbehavingJudgeMain.class);
        try (DataOutputStream input = new DataOutputStream(process.getOutputStream())) {
            JudgeProtocol.writeRequest(
                    input, new JudgeProtocol.Request(EXERCISE.files(), List.of(new SourceFile("hang", ""))));
        }

        assertThat(process.waitFor()).isZero();
    }
}
