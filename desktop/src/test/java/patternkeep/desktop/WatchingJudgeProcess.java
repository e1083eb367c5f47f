package patternkeep.desktop;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/** The built jar, running {@code judge cap-shield FOLDER --watch --format json}. */
final class WatchingJudgeProcess implements AutoCloseable {
    private final Process process;
    private final BufferedReader verdicts;

    WatchingJudgeProcess(Path folder, Map<String, String> variables) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        RunningGameProcess.JAVA,
                        "-jar",
                        RunningGameProcess.JAR,
                        "--home",
                        "home",
                        "judge",
                        "cap-shield",
                        ".",
                        "--watch",
                        "--format",
                        "json")
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(variables);
        process = builder.start();
        verdicts = process.inputReader(StandardCharsets.UTF_8);
    }

    /** A shield that passes on at most this much of a hit. It solves the exercise if that is 10. */
    static String capShield(String limit) {
        return """
                import patternkeep.rules.damage.Shield;

                public class CapShield extends Shield {
                    @Override
                    public int absorb(int damage) {
                        return next().absorb(Math.min(damage, %s));
                    }
                }
                """.formatted(limit);
    }

    /** Waits for the next line of JSON. */
    String nextVerdict() throws IOException {
        return Objects.requireNonNull(verdicts.readLine(), "the judge has ended");
    }

    ProcessHandle child() {
        return process.children().findFirst().orElseThrow();
    }

    /** As {@code kill -9} does. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
