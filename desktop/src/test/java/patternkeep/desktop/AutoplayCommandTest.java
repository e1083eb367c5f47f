package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AutoplayCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int call(String... args) {
        return Main.run(args, InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err, true));
    }

    @Test
    void aRecordedWinWithARewindInItReplaysToTheSameState() {
        String file = folder.resolve("throne.replay").toString();
        assertThat(call("autoplay", "--level", "7", "--seed", "5", "--record", file))
                .isZero();
        assertThat(call("replay", file)).isZero();
        List<String> states = out.toString().lines().toList();
        assertThat(states).hasSize(2).containsOnly(states.get(0));
        assertThat(states.get(0)).contains("\"outcome\": \"won\"");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void aLevelThatCannotBeWonExitsWithOne() throws IOException {
        Path levels = Path.of(System.getProperty("assets.dir"), "levels");
        for (String name : List.of("keep.tsx", "keep.png")) {
            Files.copy(levels.resolve(name), folder.resolve(name));
        }
        String withoutItsLift = Files.readString(levels.resolve("template.tmx")).replace("type=\"lift\"", "");
        Path map = Files.writeString(folder.resolve("gap.tmx"), withoutItsLift);
        assertThat(call("autoplay", "--level", map.toString())).isOne();
        assertThat(out.toString()).contains("\"outcome\": \"playing\"");
    }

    @Test
    void aRecordingThatCannotBeWrittenIsBadInput() {
        assertThat(call(
                        "autoplay",
                        "--level",
                        Path.of(System.getProperty("assets.dir"), "levels", "template.tmx")
                                .toString(),
                        "--record",
                        folder.toString()))
                .isEqualTo(2);
        assertThat(err.toString()).startsWith(folder + ":1:1: cannot write");
    }
}
