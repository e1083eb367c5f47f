package patternkeep.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class SettingsKilledDuringSaveTest {
    /** Each kill starts its own JVM. Use {@code -Dkills=100} for more. */
    private static final int KILLS = Integer.getInteger("kills", 20);

    private static final int AT_ONCE = 2;
    private static final int LONGEST_DELAY_NANOS = 8_000_000;

    /**
     * The process that is killed. It saves settings in a loop, and prints a line when the file exists. With a second
     * argument, it exits after the first save.
     */
    static final class SavingProcess {
        private SavingProcess() {}

        public static void main(String[] arguments) {
            Path home = Path.of(arguments[0]);
            SettingsFile file = SettingsFile.open(home, System.err::println);
            Instant giveUp = Instant.now().plusSeconds(60);
            boolean announced = false;
            for (int turn = 0; Instant.now().isBefore(giveUp); turn++) {
                file.update(Settings.defaults().with(NumberSetting.WINDOW_WIDTH, 2000 + turn % 1000));
                if (!announced && home.resolve("settings.toml").toFile().length() > 0) {
                    System.out.println("saving");
                    announced = true;
                    if (arguments.length > 1) {
                        file.close();
                        return;
                    }
                }
                LockSupport.parkNanos(100_000);
            }
        }
    }

    @Test
    @Timeout(300)
    void aKillDuringASaveNeverLeavesADamagedFile(@TempDir Path folder) throws Exception {
        archiveClasses(folder);
        ExecutorService executor = Executors.newFixedThreadPool(AT_ONCE);
        try {
            Random random = new Random(3);
            List<Future<SettingsFolderFixture>> rounds = new ArrayList<>();
            for (int round = 0; round < KILLS; round++) {
                SettingsFolderFixture home = new SettingsFolderFixture(folder.resolve("home-" + round));
                int delay = random.nextInt(LONGEST_DELAY_NANOS);
                rounds.add(executor.submit(() -> killWhileSaving(home, delay)));
            }
            for (Future<SettingsFolderFixture> round : rounds) {
                SettingsFolderFixture home = round.get();
                Settings left = home.load();
                assertThat(left.get(NumberSetting.WINDOW_WIDTH)).isBetween(2000, 2999);
                assertThat(home.file()).hasContent(left.toToml());
            }
        } finally {
            executor.shutdownNow();
            executor.awaitTermination(30, TimeUnit.SECONDS);
        }
    }

    /**
     * Archives the classes that a save loads, so that each JVM starts faster. Only classes in a jar can be archived.
     */
    private static void archiveClasses(Path folder) throws Exception {
        ToolProvider jar = ToolProvider.findFirst("jar").orElseThrow();
        String mode = "--create";
        for (Class<?> type : List.of(SettingsFile.class, SavingProcess.class)) {
            Path classes = Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
            String[] arguments = {
                mode, "-0", "-f", folder.resolve("game.jar").toString(), "-C", classes.toString(), "patternkeep"
            };
            assertThat(jar.run(System.out, System.err, arguments)).isZero();
            mode = "--update";
        }
        game(folder, "-XX:ArchiveClassesAtExit=game.jsa", "rehearsal", "once")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
    }

    /** Folders come last, because classes that follow a folder on the class path cannot be archived. */
    private static String classPath() {
        List<String> entries =
                new ArrayList<>(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
        entries.sort(Comparator.comparing(entry -> !entry.endsWith(".jar")));
        return "game.jar" + File.pathSeparator + String.join(File.pathSeparator, entries);
    }

    private static ProcessBuilder game(Path folder, String archive, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(
                List.of(archive, "-Xshare:auto", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
        command.addAll(List.of("-cp", classPath(), SavingProcess.class.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    }

    private static SettingsFolderFixture killWhileSaving(SettingsFolderFixture home, int delayNanos)
            throws IOException {
        Process game = game(
                        home.folder().getParent(),
                        "-XX:SharedArchiveFile=game.jsa",
                        home.folder().toString())
                .start();
        try {
            assertThat(game.inputReader().lines().anyMatch("saving"::equals)).isTrue();
            // The random delay spreads the kills over all steps of a save.
            LockSupport.parkNanos(delayNanos);
            assertThat(game.isAlive()).isTrue();
        } finally {
            game.destroyForcibly().onExit().join();
        }
        return home;
    }
}
