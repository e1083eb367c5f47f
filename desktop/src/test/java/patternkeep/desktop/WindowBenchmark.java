package patternkeep.desktop;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;

/** Prints figures and asserts nothing, so it is not part of the test run. */
class WindowBenchmark extends WindowTestBase {
    private static final int STARTS = 11;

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

    private static double secondsToFirstPage(Callable<RunningGameProcess> start) throws Exception {
        try (RunningGameProcess game = start.call()) {
            long began = System.nanoTime();
            game.await("^page ");
            return (System.nanoTime() - began) / 1e9;
        }
    }
}
