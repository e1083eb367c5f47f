package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class CommandLineTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(byte[] input, String... args) {
        return Main.run(args, new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err, true));
    }

    private int script(String text) {
        return run(text.getBytes(StandardCharsets.UTF_8), "run", "-");
    }

    private int call(String... args) {
        return run(new byte[0], args);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aScriptReadsTheSameHoweverItWasSaved(String charset) throws IOException {
        String text = "\uFEFFspawn player héro\r\n\r\nshield héro 30\r\nhit héro 30\r\nprint héro.health\r\n";
        Path file = Files.write(folder.resolve("a.keep"), text.getBytes(charset));
        assertThat(call("run", file.toString())).isZero();
        assertThat(out.toString().lines()).containsExactly("79");
    }

    @Test
    void aFalseExpectExitsWithOneAfterWhatWasPrinted() {
        assertThat(script("print 1\nexpect 2 + 2 == 5")).isEqualTo(1);
        assertThat(out.toString().lines()).containsExactly("1");
        assertThat(err.toString()).startsWith("<stdin>:2:").contains("4", "5");
    }

    @Test
    void aWrongScriptExitsWithTwoBeforeAnyOfItRuns() {
        assertThat(script("print 1\n  sheild hero 30")).isEqualTo(2);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString().lines())
                .containsExactly("<stdin>:2:3: unknown statement 'sheild'; did you mean 'shield'?");
    }

    @Test
    void onlyDebugShowsAStackTrace() {
        assertThat(run("nonsense".getBytes(StandardCharsets.UTF_8), "run", "-", "--debug"))
                .isEqualTo(2);
        assertThat(err.toString()).contains("\tat patternkeep.");
    }

    @Test
    void anOversizedScriptIsRefused() {
        assertThat(script("#".repeat(2 << 20))).isEqualTo(2);
        assertThat(err.toString()).contains("<stdin>:1:1: the file is larger than the limit of 1 MiB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "check", "--level"})
    void aMissingFileIsNamed(String command) {
        String missing = folder.resolve("nowhere").toString();
        assertThat(call(command, missing)).isEqualTo(2);
        assertThat(err.toString().lines()).containsExactly(missing + ":1:1: no such file");
    }

    @Test
    void checkCountsAPlayableMap() throws IOException {
        assertThat(call("check", new CorridorTestMap().saveIn(folder))).isZero();
        assertThat(out.toString().lines()).containsExactly("size 60x24", "tiles 360", "objects 2");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void checkCountsFirstAndThenNamesTheFaults() throws IOException {
        String map = new CorridorTestMap().with("gobiln", 20).saveIn(folder);
        assertThat(call("check", map)).isEqualTo(2);
        assertThat(out.toString().lines()).containsExactly("size 60x24", "tiles 360", "objects 3");
        assertThat(err.toString()).startsWith(map + ":7:1: ").contains("did you mean 'goblin'?");
    }

    @Test
    void homeMayComeBeforeOrAfterTheSubcommand() throws IOException {
        Files.writeString(folder.resolve("settings.toml"), "version = 1\n[controls]\ndive = []\n");
        assertThat(call("--home", folder.toString(), "settings")).isZero();
        assertThat(call("settings", "--home", folder.toString())).isZero();
        assertThat(out.toString().lines().filter(line -> line.startsWith("dive ")))
                .containsExactly("dive = []", "dive = []");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "run --help", "check --help", "settings --help"})
    void helpWorksEverywhere(String words) {
        assertThat(call(words.split(" "))).isZero();
        assertThat(out.toString()).contains("Usage: patternkeep", "--home", "--version");
    }

    @ParameterizedTest
    @CsvSource({"rnu, 'run'", "--levle, '--level'", "run, FILE"})
    void badUsageExitsWithTwoAndPointsTheWay(String word, String hint) {
        assertThat(call(word)).isEqualTo(2);
        assertThat(err.toString()).contains(hint, "--help");
        assertThat(out.toString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'', true",
        "--debug, true",
        "--home h, true",
        "--debug --home h, true",
        "--home h --debug, true",
        "--home, false",
        "--home --debug h, false",
        "--home --debug, false",
        "--debug --debug, false",
        "--debug settings, false",
        "--home h settings, false",
        "--level 1, false"
    })
    void theShortWayToTheTitleReadsArgumentsAsPicocliDoes(String words, boolean plain) {
        List<String> args = words.isEmpty() ? List.of() : List.of(words.split(" "));
        TopLevelCliCommand quick = new TopLevelCliCommand(args, System.in, new PrintWriter(out), new PrintWriter(err));

        assertThat(quick.parseTitleScreenArguments()).isEqualTo(plain);
        if (plain) {
            TopLevelCliCommand parsed =
                    new TopLevelCliCommand(args, System.in, new PrintWriter(out), new PrintWriter(err));
            new CommandLine(parsed).parseArgs(args.toArray(String[]::new));
            assertThat(quick.debug()).isEqualTo(parsed.debug());
            assertThat(quick.home()).isEqualTo(parsed.home());
        }
    }
}
