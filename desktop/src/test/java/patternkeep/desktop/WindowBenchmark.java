package patternkeep.desktop;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Prints figures and asserts nothing, so it is not part of the test run. */
class WindowBenchmark extends WindowTestBase {
    private static final int STARTS = 11;
    private static final int COMPARED_STARTS = Integer.getInteger("baseline.starts", 21);

    /** Level 1 comes twice. The first time, the lens and the JVM warm up on the cores that also draw. */
    @Test
    void fights() throws Exception {
        String[] levels = {"1", "1", "2", "3", "4", "5", "6", "7"};
        try (RunningGameProcess game =
                RunningGameProcess.startWith(FrameTimeBenchmarkApp.class, display, home, levels)) {
            for (int fight = 0; fight < levels.length; fight++) {
                System.out.println(
                        (fight == 0 ? "cold " : "") + game.await("^level .*").group());
            }
        }
    }

    @Test
    void startUpBesideAnEmptyWindow() throws Exception {
        double[] empty = new double[STARTS];
        double[] title = new double[STARTS];
        for (int i = 0; i < STARTS; i++) {
            empty[i] = secondsToFirstPage(() -> RunningGameProcess.startWith(EmptyWindowApp.class, display, home));
            title[i] = secondsToFirstPage(() -> RunningGameProcess.start(display, home));
        }
        Arrays.sort(empty);
        Arrays.sort(title);
        System.out.printf(
                Locale.ROOT,
                "start-up: title %.2f s, empty window %.2f s (target: %.2f s)%n",
                title[STARTS / 2],
                empty[STARTS / 2],
                empty[STARTS / 2] * 1.3 + 0.5);
    }

    /** {@code -Dbaseline.jar=FILE} names the jar of an earlier build. The two take turns, and neither has user code. */
    @Test
    @EnabledIfSystemProperty(named = "baseline.jar", matches = ".+")
    void startUpBesideAnEarlierBuild() throws Exception {
        List<String> jars = List.of(RunningGameProcess.JAR, System.getProperty("baseline.jar"));
        Path script = Files.writeString(home.resolve("start.keep"), "spawn player hero\nprint hero.health\n");
        double[][] title = new double[jars.size()][COMPARED_STARTS];
        double[][] run = new double[jars.size()][COMPARED_STARTS];
        for (int i = 0; i < COMPARED_STARTS; i++) {
            for (int jar = 0; jar < jars.size(); jar++) {
                List<String> launch = List.of("-jar", jars.get(jar));
                title[jar][i] = secondsToFirstPage(() -> RunningGameProcess.start(launch, Map.of(), display, home));
                long began = System.nanoTime();
                new HeadlessJarRunner(Path.of(RunningGameProcess.JAVA), home, launch)
                        .call("", "--home", home.toString(), "run", script.toString());
                run[jar][i] = (System.nanoTime() - began) / 1e9;
            }
        }
        System.out.println(
                "start-up to the title: this build " + Quartiles.of(title[0]).in("s") + ", the baseline "
                        + Quartiles.of(title[1]).in("s"));
        System.out.println("a short script: this build " + Quartiles.of(run[0]).in("s") + ", the baseline "
                + Quartiles.of(run[1]).in("s"));
    }

    private static double secondsToFirstPage(Callable<RunningGameProcess> start) throws Exception {
        try (RunningGameProcess game = start.call()) {
            long began = System.nanoTime();
            game.await("^page ");
            return (System.nanoTime() - began) / 1e9;
        }
    }
}
