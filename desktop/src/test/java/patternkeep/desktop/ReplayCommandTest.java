package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.campaign.saves.PlaySession;
import patternkeep.input.InputAction;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.rules.commands.AimAtCommand;
import patternkeep.rules.levels.MapLevelRunner;

class ReplayCommandTest {
    private static final Level LEVEL = LevelLoader.open("1");

    @TempDir
    Path home;

    private final MapLevelRunner mapRunner = new MapLevelRunner(LEVEL.plan(), 1);
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private Path record(Runnable beforeTick40) {
        try (PlaySession play = PlaySession.begin(home, LEVEL, mapRunner, System.err::println)) {
            play.timeline().advance(List.of(InputAction.RIGHT.onPress(), new AimAtCommand(45)));
            while (play.timeline().currentStep() < 40) {
                play.timeline().advance(List.of());
            }
            beforeTick40.run();
            play.timeline().advance(List.of(InputAction.RIGHT.onRelease()));
        }
        return home.resolve("replays/last.replay");
    }

    private int call(String... args) {
        return Main.run(args, InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err, true));
    }

    @Test
    void printsTheLastStateAsJson() {
        assertThat(call("replay", record(() -> {}).toString())).isZero();
        assertThat(out.toString())
                .startsWith("{\"tick\": 41, \"checksum\": \""
                        + mapRunner.world().save().checksum() + "\", \"outcome\": \"playing\", \"player\": {\"x\": ")
                .contains("\"health\": 100, \"stance\": \"standing\", \"level\": 1, \"points\": ");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void printsOneLinePerCommand() {
        assertThat(call("replay", record(() -> {}).toString(), "--commands")).isZero();
        assertThat(out.toString().lines()).containsExactly("0 right", "0 aim 45", "40 right release");
    }

    @Test
    void aDivergenceExitsWithOneAndNamesItsTick() {
        Path file = record(() -> mapRunner.player().progress().addPoints(1));
        assertThat(call("replay", file.toString())).isEqualTo(1);
        assertThat(err.toString().lines()).containsExactly(file + ":1:1: the replay diverges at tick 40");
    }

    @Test
    void aTruncatedFileExitsWithTwoAndPrintsNoState() throws IOException {
        Path file = record(() -> {});
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 500));
        assertThat(call("replay", file.toString())).isEqualTo(2);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).startsWith(file + ":1:501: the file is incomplete");
    }
}
