package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseLibrary;
import patternkeep.usercode.SourceFile;

/**
 * Times {@code judge --watch} from a save to its verdict, beside {@code mvn test} on the same answer and the same
 * checks. It prints figures, and is not part of the test run.
 */
class SaveToVerdictBenchmark {
    private static final Path TEMPLATES = Path.of("src/test/resources/maven-comparison");
    private static final int ROUNDS = Integer.getInteger("rounds", 7);
    private static final int WARM_UP_SAVES = 3;
    private static final int SAVES_IN_A_ROUND = 5;

    @TempDir
    Path watched;

    @TempDir
    Path project;

    private final Random pauses = new Random(1);
    private int saves;

    @Test
    void theJudgeBesideMaven() throws Exception {
        Exercise exercise = ExerciseLibrary.find("cap-shield", watched);
        writeMavenProject(exercise);
        // The first run may download plugins.
        millisOfMaven(exercise, "--no-transfer-progress");
        double[] maven = new double[ROUNDS];
        double[] judged = new double[ROUNDS * SAVES_IN_A_ROUND];
        save(watched);
        long began = System.nanoTime();
        try (WatchingJudgeProcess judge = new WatchingJudgeProcess(watched, Map.of())) {
            judge.nextVerdict();
            System.out.printf(Locale.ROOT, "start to first verdict: %,.0f ms%n", millisSince(began));
            for (int save = 1; save <= WARM_UP_SAVES; save++) {
                System.out.printf(Locale.ROOT, "save %d, not counted: %,.0f ms%n", save, millisOfJudge(judge));
            }
            for (int round = 0; round < ROUNDS; round++) {
                maven[round] = millisOfMaven(exercise, "--offline");
                for (int save = 0; save < SAVES_IN_A_ROUND; save++) {
                    judged[round * SAVES_IN_A_ROUND + save] = millisOfJudge(judge);
                }
            }
        }
        Quartiles judge = Quartiles.of(judged);
        System.out.println("save to verdict: " + judge.in("ms") + " (target: under 300)");
        System.out.printf(
                Locale.ROOT,
                "mvn test: %s, which is %.1f times as long (target: at least 10)%n",
                Quartiles.of(maven).in("ms"),
                Quartiles.of(maven).median() / judge.median());
    }

    /** Each save is a right answer with new text, so every check runs to its end. */
    private void save(Path folder) throws IOException {
        saves++;
        Files.writeString(
                folder.resolve("CapShield.java"), WatchingJudgeProcess.capShield((10 + saves) + " - " + saves));
    }

    private double millisOfJudge(WatchingJudgeProcess judge) throws Exception {
        // A person's save falls at any moment between two polls.
        Thread.sleep(200 + pauses.nextInt(100));
        long began = System.nanoTime();
        save(watched);
        String verdict = judge.nextVerdict();
        double millis = millisSince(began);
        assertThat(verdict).doesNotContain("\"passed\":false");
        return millis;
    }

    /** Maven has less to do than the judge: it neither checks nor meters the code, and it does not play the scene. */
    private double millisOfMaven(Exercise exercise, String option) throws Exception {
        Path mvn = Path.of(System.getProperty("maven.home"), "bin", OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn");
        Path log = project.resolve("log.txt");
        ProcessBuilder command = new ProcessBuilder(
                        mvn.toString(), "--batch-mode", option, "-Dgame.jar=" + RunningGameProcess.JAR, "test")
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        long began = System.nanoTime();
        save(project.resolve("src/main/java"));
        command.start().waitFor();
        double millis = millisSince(began);
        int checksWithoutTheScene = exercise.checkNames().size() - 1;
        assertThat(log).content().contains("Tests run: " + checksWithoutTheScene + ", Failures: 0, Errors: 0");
        return millis;
    }

    private void writeMavenProject(Exercise exercise) throws IOException {
        Files.copy(TEMPLATES.resolve("pom-template.xml"), project.resolve("pom.xml"));
        Files.createDirectories(project.resolve("src/main/java"));
        Path tests = Files.createDirectories(project.resolve("src/test/java"));
        Files.copy(TEMPLATES.resolve("CapShieldTest.java.txt"), tests.resolve("CapShieldTest.java"));
        for (SourceFile check : exercise.checks()) {
            Files.writeString(tests.resolve(check.fileName()), check.text());
        }
        Path lists = Files.createDirectories(project.resolve("src/test/resources/META-INF/patternkeep"));
        Files.writeString(lists.resolve("participants.txt"), "CapShield\n");
    }

    private static double millisSince(long began) {
        return (System.nanoTime() - began) / 1e6;
    }
}
