package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static patternkeep.desktop.WatchingJudgeProcess.capShield;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.learn.exercises.ExerciseLibrary;

/** The subcommands {@code exercises} and {@code judge} in the built jar, with the judge's real process. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExercisesJarIT {
    @TempDir
    Path folder;

    private HeadlessJarRunner.Result judge(String limit) throws Exception {
        Files.writeString(folder.resolve("Mine.java"), capShield(limit));
        return new HeadlessJarRunner(folder).call("", "--home", "home", "judge", "cap-shield", "Mine.java");
    }

    @Test
    void everyExerciseVerifies() throws Exception {
        HeadlessJarRunner.Result result =
                new HeadlessJarRunner(folder).call("", "--home", "home", "exercises", "--verify");

        assertThat(result.err()).isEmpty();
        assertThat(result.out().lines())
                .hasSameSizeAs(ExerciseLibrary.builtIn())
                .allMatch(line -> line.contains("  ok: "));
        assertThat(result.code()).isZero();
    }

    @Test
    void theExitCodeTellsAPassFromAFailureAndFromAnError() throws Exception {
        HeadlessJarRunner.Result passed = judge("10");
        HeadlessJarRunner.Result failed = judge("10 / (damage - damage)");
        HeadlessJarRunner.Result notCompiled = judge("ten");

        assertThat(passed.code()).isZero();
        assertThat(passed.out()).contains("The exercise is solved.");
        assertThat(failed.code()).isEqualTo(1);
        assertThat(failed.out()).contains("FAIL  ", "Mine.java:6:");
        assertThat(notCompiled.code()).isEqualTo(2);
        assertThat(notCompiled.err()).startsWith("Mine.java:6:47: ").contains("Math.min(damage, ten)", " ^^^");
    }

    /** If the child got this variable, it would refuse to start: it has a collector already. */
    @Test
    void watchAnswersEachSaveAndItsChildEndsWithIt() throws Exception {
        Path file = Files.writeString(folder.resolve("CapShield.java"), capShield("11"));
        Map<String, String> variables = Map.of("JAVA_TOOL_OPTIONS", "-XX:+UseParallelGC");
        ProcessHandle child;
        try (WatchingJudgeProcess judge = new WatchingJudgeProcess(folder, variables)) {
            assertThat(judge.nextVerdict()).contains("\"cap-shield\",\"passed\":false");
            child = judge.child();
            Files.writeString(file, capShield("10"));

            assertThat(judge.nextVerdict()).contains("\"cap-shield\",\"passed\":true");
            assertThat(judge.child()).isEqualTo(child);
        }

        assertThat(child.onExit().join().isAlive()).isFalse();
    }
}
