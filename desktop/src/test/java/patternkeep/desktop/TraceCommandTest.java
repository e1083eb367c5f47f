package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.utils.JsonReader;
import com.badlogic.gdx.utils.JsonValue;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TraceCommandTest {
    private static final String SHIELDS = """
            spawn player hero health=100
            shield hero 30 as buckler
            hit hero 30
            print "printed"
            tick 5
            shield hero 30
            hit hero 30
            expect hero.health == 64
            """;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int trace(String script, String... options) {
        String[] args =
                Stream.concat(Stream.of("trace", "-"), Stream.of(options)).toArray(String[]::new);
        ByteArrayInputStream in = new ByteArrayInputStream(script.getBytes(StandardCharsets.UTF_8));
        return Main.run(args, in, new PrintWriter(out), new PrintWriter(err, true));
    }

    @Test
    void theDefaultTraceShowsTheShieldsAndHidesRoutineCalls() {
        assertThat(trace(SHIELDS)).isZero();
        assertThat(out.toString())
                .doesNotContain("printed", "tick", "interpreter")
                .endsWith("""
                # hero took a hit of 30; 15 got through
                DamageChain.hit(30) -> 0  [chain-of-responsibility: client]
                  PercentShield.absorb(30) -> 0  [Shield 30%, chain-of-responsibility: handler]
                    PercentShield.absorb(21) -> 0  [Shield 30%, chain-of-responsibility: handler]
                      Health.absorb(15) -> 0  [chain-of-responsibility: last handler]
                """);
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void jsonNamesRealFilesAndLines() throws IOException {
        assertThat(trace(SHIELDS, "--format", "json")).isZero();
        JsonValue json = new JsonReader().parse(out.toString());
        assertThat(json).extracting(JsonValue::name).containsExactly("version", "calls");
        JsonValue call = json.get("calls").get(json.get("calls").size - 2);
        assertThat(call)
                .extracting(JsonValue::name)
                .containsExactly("depth", "type", "method", "pattern", "role", "args", "returned", "file", "lines");
        assertThat(Stream.of("depth", "type", "method", "pattern", "role", "returned")
                        .map(call::getString))
                .containsExactly("2", "PercentShield", "absorb", "chain-of-responsibility", "handler", "0");
        assertThat(call.get("args").asStringArray()).containsExactly("21");
        Path file = Path.of(System.getProperty("assets.dir")).resolveSibling(call.getString("file"));
        assertThat(Files.readAllLines(file).get(call.get("lines").getInt(0) - 1))
                .contains("share.of(damage)");
    }

    @Test
    void aFalseExpectExitsWithOneAfterTheCallsBeforeIt() {
        assertThat(trace("spawn bot b\nhit b 7\nexpect false\nhit b 9", "--format", "mermaid"))
                .isEqualTo(1);
        assertThat(out.toString()).contains(": absorb(7)", "-->>").doesNotContain("absorb(9)");
        assertThat(err.toString()).startsWith("<stdin>:3:");
    }

    @Test
    void badInputExitsWithTwoAndPrintsNoTrace() {
        assertThat(trace("sheild hero 30")).isEqualTo(2);
        assertThat(trace("", "--format", "mermiad")).isEqualTo(2);
        assertThat(trace("", "--pattern", "stat")).isEqualTo(2);
        assertThat(err.toString()).contains("'shield'?", "'mermaid'?", "'state'?");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void aPatternThatWorksInTheBackgroundCanBeAskedFor() {
        assertThat(trace(SHIELDS, "--pattern", "template-method")).isZero();
        assertThat(out.toString())
                .contains("SandboxLevelRunner.advance([])", "    SandboxScript.isWon(LiveLevelScriptContext) -> false")
                .doesNotContain("absorb");
    }

    @Test
    void aLongScriptIsCutAndStillGetsItsExitCode() {
        assertThat(trace("tick 100000\nexpect false")).isEqualTo(1);
        assertThat(out.toString())
                .hasSizeLessThan(2_000)
                .endsWith("# The trace was cut at its limit of 10,000 ticks.\n");
    }

    @Test
    void allShowsIdleTicksUpToTheLimit() {
        assertThat(trace("spawn player hero\ntick 1000", "--all", "--format", "json"))
                .isZero();
        assertThat(out.toString()).contains("\"interpreter\"", "\"StandingStance\"", "\"cut\": \"The trace was cut");
        assertThat(new JsonReader().parse(out.toString()).get("calls").size).isEqualTo(10_000);
    }
}
