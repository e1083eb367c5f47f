package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CarriedCodeIT extends WindowTestBase {
    @Test
    void theWindowAsksBeforeItRunsTheCodeOfAReplay() throws IOException {
        Path code = Files.writeString(home.resolve("Walker.java"), """
                public class Walker implements patternkeep.rules.behaviour.Behaviour {
                    public void act(patternkeep.rules.behaviour.Enemy self) { self.walk(1); }
                }""");
        String map = new CorridorTestMap()
                .with("exit", 14)
                .with("goblin", 20, "behaviour", "Walker")
                .saveIn(home);
        String replay = home.resolve("a.replay").toString();
        StringWriter out = new StringWriter();
        String[] record = {
            "autoplay", "--level", map, "--record", replay, "--code", code.toString(), "--home", home.toString()
        };
        assertThat(Main.run(record, InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(out)))
                .isZero();

        try (RunningGameProcess game = RunningGameProcess.start(display, home, "--watch", replay)) {
            game.await("^page carried-code");
            assertThat(game.latest("^focus (.*?):")).isEqualTo("Do not run it");
            choose(game, "Run the code and watch", "^page replay$");
            assertThat(out.toString())
                    .contains(
                            game.await("^replay ended at \\d+ checksum (\\w+)").group(1));
        }
    }
}
