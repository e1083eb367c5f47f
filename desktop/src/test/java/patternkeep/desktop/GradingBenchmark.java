package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times {@code patternkeep grade} from its start to its end. It prints figures, and is not part of the test run. */
class GradingBenchmark {
    private static final int[] STUDENTS = {1, 30, 300};
    private static final int ROUNDS = Integer.getInteger("rounds", 7);

    @TempDir
    Path folder;

    /** Memory is the most that a process ever held, in megabytes. It is 0 except on Linux. */
    private record Run(double seconds, double parentMemory, double childMemory) {}

    @Test
    void classesOfThreeSizes() throws Exception {
        Run[][] runs = new Run[STUDENTS.length][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int size = 0; size < STUDENTS.length; size++) {
                runs[size][round] = grade(STUDENTS[size]);
            }
        }
        double[] medians = new double[STUDENTS.length];
        for (int size = 0; size < STUDENTS.length; size++) {
            List<Run> all = List.of(runs[size]);
            Quartiles time = Quartiles.of(all.stream().mapToDouble(Run::seconds).toArray());
            medians[size] = time.median();
            System.out.printf(
                    Locale.ROOT,
                    "grading %d: %s; peak memory %.0f MB, and %.0f MB in the judge's processes%n",
                    STUDENTS[size],
                    time.in("s"),
                    all.stream().mapToDouble(Run::parentMemory).max().orElseThrow(),
                    all.stream().mapToDouble(Run::childMemory).max().orElseThrow());
        }
        System.out.printf(
                Locale.ROOT,
                "grading 30 / 1: %.1f (target: at most 4); 300 / 30: %.1f (target: at most 10)%n",
                medians[1] / medians[0],
                medians[2] / medians[1]);
    }

    /** No two sources are the same, so no result can be used twice. Every third student's answer is wrong. */
    private Path writeClassOf(int students) throws IOException {
        Path classFolder = folder.resolve("class-of-" + students);
        for (int student = 1; student <= students; student++) {
            String limit = "damage + " + student + " - damage - " + (student - (student % 3 == 0 ? 11 : 10));
            Path own = Files.createDirectories(classFolder.resolve("student-" + student));
            Files.writeString(own.resolve("CapShield.java"), WatchingJudgeProcess.capShield(limit));
        }
        return classFolder;
    }

    private Run grade(int students) throws Exception {
        Path csv = folder.resolve("grades.csv");
        ProcessBuilder command = new ProcessBuilder(
                        RunningGameProcess.JAVA,
                        "-jar",
                        RunningGameProcess.JAR,
                        "--home",
                        folder.resolve("home").toString(),
                        "grade",
                        writeClassOf(students).toString())
                .redirectOutput(csv.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        long began = System.nanoTime();
        Process process = command.start();
        double parentMemory = 0;
        Map<ProcessHandle, Double> childMemory = new HashMap<>();
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            parentMemory = Math.max(parentMemory, peakMemory(process.toHandle()));
            process.children().forEach(child -> childMemory.merge(child, peakMemory(child), Math::max));
        }
        double seconds = (System.nanoTime() - began) / 1e9;
        assertThat(Files.readAllLines(csv))
                .hasSize(students + 1)
                .filteredOn(row -> row.contains(",cap-shield,true,"))
                .hasSize(students - students / 3);
        return new Run(
                seconds,
                parentMemory,
                childMemory.values().stream().mapToDouble(Double::doubleValue).sum());
    }

    private static double peakMemory(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}
