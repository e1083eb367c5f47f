package patternkeep.tools.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class KilledDuringSaveTest {
    private static final int KILLS = 100;
    private static final int AT_ONCE = 2;
    private static final int LONGEST_DELAY_NANOS = 8_000_000;

    /** The game that gets killed. It saves one setting after another, and speaks once there is a file to damage. */
    static final class Victim {
        private Victim() {}

        public static void main(String[] arguments) {
            Path home = Path.of(arguments[0]);
            SettingsFile file = SettingsFile.open(home, System.err::println);
            Instant giveUp = Instant.now().plusSeconds(60);
            boolean announced = false;
            for (int turn = 0; Instant.now().isBefore(giveUp); turn++) {
                file.update(Settings.defaults().with(Dial.WINDOW_WIDTH, 2000 + turn % 1000));
                if (!announced && home.resolve("settings.toml").toFile().length() > 0) {
                    System.out.println("saving");
                    announced = true;
                }
                LockSupport.parkNanos(100_000);
            }
        }
    }

    @Test
    @Timeout(300)
    void aKillDuringASaveNeverLeavesADamagedFile(@TempDir Path folder) throws Exception {
        ExecutorService killers = Executors.newFixedThreadPool(AT_ONCE);
        try {
            Random random = new Random(3);
            List<Future<Home>> rounds = new ArrayList<>();
            for (int round = 0; round < KILLS; round++) {
                Home home = new Home(folder.resolve("home-" + round));
                int delay = random.nextInt(LONGEST_DELAY_NANOS);
                rounds.add(killers.submit(() -> killWhileSaving(home, delay)));
            }
            for (Future<Home> round : rounds) {
                Home home = round.get();
                Settings left = home.load();
                assertThat(left.get(Dial.WINDOW_WIDTH)).isBetween(2000, 2999);
                assertThat(home.file()).hasContent(left.toToml());
            }
        } finally {
            killers.shutdownNow();
            killers.awaitTermination(30, TimeUnit.SECONDS);
        }
    }

    private static Home killWhileSaving(Home home, int delayNanos) throws IOException {
        Process game = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xshare:auto",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Victim.class.getName(),
                        home.folder().toString())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(game.inputReader().lines().anyMatch("saving"::equals)).isTrue();
            // This waits for nothing: it spreads the kills over every moment of a save.
            LockSupport.parkNanos(delayNanos);
            assertThat(game.isAlive()).isTrue();
        } finally {
            game.destroyForcibly().onExit().join();
        }
        return home;
    }
}
